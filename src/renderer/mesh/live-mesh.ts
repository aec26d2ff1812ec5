import { useDevicePixelRatio } from "@vueuse/core";
import { onUnmounted, shallowRef, watch, type ShallowRef } from "vue";
import { messageOf, toastError } from "../controls/toasts";
import { useCamera } from "../geometry/canvas/camera";
import type { View } from "../geometry/canvas/view";
import { useDocument } from "../state/document";
import { useFlow } from "../state/flow";
import { host } from "../state/host";
import { theme } from "../state/theme";
import { useWorkbench } from "../state/workbench";
import { coalesced } from "./coalesce";
import { useMeshing } from "./store";
import { meshWorker } from "./worker/start";

export interface Picture {
  bitmap: ImageBitmap;
  /** The view for which it was painted, which may since have moved. */
  view: View;
}

const painter = meshWorker();
const gridder = meshWorker();

/** Keeps the mesh, its survey and its picture up with the case and the view, while the caller is mounted. */
export function useLiveMesh(): ShallowRef<Picture | undefined> {
  const document = useDocument();
  const flow = useFlow();
  const workbench = useWorkbench();
  const meshing = useMeshing();
  const camera = useCamera();
  const { pixelRatio } = useDevicePixelRatio();
  const picture = shallowRef<Picture>();
  /** Counts the requests. An answer to one before `oldestWanted` is dropped. */
  let [asked, oldestWanted] = [0, 0];

  function clear(): void {
    oldestWanted = ++asked;
    meshing.survey = meshing.grid = meshing.refusal = picture.value = workbench.cells = undefined;
  }

  async function remesh(): Promise<void> {
    const own = ++asked;
    meshing.isBusy = document.faults.length === 0;
    if (!meshing.isBusy) return;
    try {
      const mesh = meshing.solved ?? (await host.mesh({ case: document.case, importedMesh: document.importedMesh }));
      const survey = mesh && own >= oldestWanted && (await painter().load(mesh));
      if (!survey || own < oldestWanted) return;
      [meshing.survey, meshing.refusal, workbench.cells] = [survey, undefined, survey.quantities.cells.value];
    } catch (error) {
      if (own === asked) meshing.refusal = messageOf(error);
    } finally {
      if (own === asked) meshing.isBusy = false;
    }
  }

  const repaint = coalesced(async () => {
    const { view } = camera;
    if (!meshing.survey || !(view.width > 0 && view.height > 0)) return;
    const request = { view, density: pixelRatio.value, measure: meshing.measure, isDark: theme.value === "dark" };
    const bitmap = await painter().paint(request);
    picture.value = meshing.survey && bitmap && { bitmap, view };
  }, toastError);

  // The mesher reports why there is no grid, so a failure here needs no word.
  const regrid = coalesced(
    async () => {
      const { input } = flow;
      const wanted = input && meshing.kind === "elliptic";
      meshing.grid = wanted
        ? await gridder().ellipticGrid({ geometry: input.geometry, settings: input.mesh })
        : undefined;
    },
    () => (meshing.grid = undefined),
  );

  watch([() => document.case, () => document.importedMesh, () => meshing.solved], remesh, { immediate: true });
  watch(() => flow.input, regrid, { immediate: true });
  watch([() => meshing.survey, () => camera.view, () => meshing.measure, theme, pixelRatio], repaint);
  onUnmounted(clear);
  return picture;
}
