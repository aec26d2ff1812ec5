<script lang="ts">
import { measureIn } from "./measure";

const FONT = '"Inter Variable", system-ui, sans-serif';
const measure = measureIn(FONT);
</script>

<script setup lang="ts">
import { useElementSize } from "@vueuse/core";
import { init, use, type ECharts } from "echarts/core";
import { CanvasRenderer } from "echarts/renderers";
import { computed, onBeforeUnmount, shallowRef, useTemplateRef, watch, watchPostEffect } from "vue";
import { figureOption, figureScene } from "../../figure/option";
import { screenStyle } from "../../figure/style";
import { plainText } from "../../figure/text/markup";
import { sourcesOf, type Subject } from "../../files/export/sources";
import type { NamedRun } from "../../files/project/project";
import type { Figure } from "../../solver/figures";
import type { Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import EmptyState from "../controls/EmptyState.vue";
import { useDocument } from "../state/document";
import { theme } from "../state/theme";
import { useWorkbench } from "../state/workbench";
import { attempt } from "./attempt";
import { pixelOf, useNavigation } from "./navigation";
import ReadingTip from "./ReadingTip.vue";

/** Any figure, filling its parent. The slot lies over it, and is given the map from the case's numbers to pixels. */
const props = defineProps<{
  figure: Figure;
  /** A run, or anything with a case and perhaps a result. */
  run: Subject;
  /** The runs that the figure may name. */
  namedRuns?: readonly NamedRun[];
  /** The mesh of a case that has no result. */
  mesh?: Mesh;
  /** No pan or zoom, as suits a small plot in a panel that scrolls. */
  still?: boolean;
}>();

use(CanvasRenderer);
const SMALLEST = 40;

const document = useDocument();
const workbench = useWorkbench();
const root = useTemplateRef("root");
const surface = useTemplateRef("surface");
const { width, height } = useElementSize(root);

const sources = computed(() => ({
  ...sourcesOf(document.study, props.run, props.namedRuns, document.case.displayUnits),
  mesh: props.mesh,
}));
const style = computed(() =>
  screenStyle(theme.value, Math.floor(width.value), Math.floor(height.value), FONT, measure.value),
);
const navigation = useNavigation(() => viewport.value);
const drawn = computed(() => {
  if (Math.min(width.value, height.value) < SMALLEST) return undefined;
  const view = { box: navigation.box.value, moving: navigation.moving.value };
  return attempt(() => figureScene(props.figure, sources.value, style.value, view));
});
const scene = computed(() => drawn.value?.value);
const viewport = computed(() => scene.value?.frame?.viewport);

/** What decides the ranges of a figure. Another field, run or frame leaves the view where the user has put it. */
function framing(): string {
  const { figure } = props;
  const content =
    figure.kind === "plot"
      ? [figure.curves, figure.profiles]
      : [figure.mirror, figure.kind === "field" && [figure.below, figure.stretch]];
  return JSON.stringify([document.generation, figure.id, figure.x, figure.y, figure.trueAspect, content]);
}
watch(framing, navigation.reset, { flush: "sync" });

let chart: ECharts | undefined;
watchPostEffect(() => {
  if (!scene.value || !surface.value) return chart?.clear();
  const size = { width: style.value.width, height: scene.value.height };
  chart ??= init(surface.value, null, size);
  if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) chart.resize(size);
  chart.setOption(figureOption(scene.value, style.value), { notMerge: true });
});

const pointer = shallowRef<Point>();
const reading = computed(() =>
  pointer.value && !navigation.moving.value && viewport.value?.shows(pointer.value)
    ? scene.value?.read?.(pointer.value)
    : undefined,
);
watch(reading, (read) => {
  const parts = read?.readings.filter(({ value }) => value).map(({ name, value }) => `${plainText(name)} = ${value}`);
  workbench.cursor = parts?.join(",  ") ?? "";
});

onBeforeUnmount(() => {
  chart?.dispose();
  if (reading.value) workbench.cursor = "";
});

defineExpose({ viewport, zoom: navigation.zoom, reset: navigation.reset, box: navigation.box });
</script>

<template>
  <div
    ref="root"
    class="figure-view"
    role="figure"
    :aria-label="plainText(figure.title)"
    :tabindex="still ? undefined : 0"
    v-on="still ? {} : navigation.listeners"
    @pointermove="pointer = root ? pixelOf($event, root) : undefined"
    @pointerleave="pointer = undefined"
  >
    <div ref="surface" class="surface" />
    <EmptyState v-if="drawn?.problem" class="problem" title="This figure cannot be drawn" :text="drawn.problem" />
    <slot v-if="viewport" :viewport />
    <ReadingTip v-if="reading && pointer" v-bind="reading" :pointer :room="[width, height]" />
  </div>
</template>

<style scoped>
.figure-view {
  position: relative;
  flex: 1;
  width: 100%;
  min-width: 0;
  height: 100%;
  min-height: 0;
  overflow: hidden;
  user-select: none;

  &:focus-visible {
    outline-width: 1px;
  }

  &[tabindex] {
    cursor: crosshair;
    touch-action: none;
  }
}

.surface,
.problem {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
</style>
