import { defineStore } from "pinia";
import { shallowRef, watch } from "vue";
import { newProject, type Project, type RawCase } from "../../files/project/project";
import type { FileContent, Imported, Opened, Session } from "../../host/api";
import { ask } from "../controls/question";
import { toast } from "../controls/toasts";
import { useDocument } from "./document";
import { host } from "./host";
import { chosenTheme } from "./theme";

/** Opening, saving and importing, with the questions that keep work from being lost. */
export const useFiles = defineStore("files", () => {
  const document = useDocument();
  const session = shallowRef<Session>();
  /** A drawing or mesh that waits for the user to accept it. */
  const imported = shallowRef<Imported>();

  watch(
    () => [document.project, document.dirty],
    () => host.edited(document.project, document.dirty),
  );

  async function refresh(): Promise<void> {
    session.value = await host.session();
    chosenTheme.value = session.value.theme;
  }

  async function save(how: "save" | "save-as" | "overwrite" = "save"): Promise<boolean> {
    const { project } = document;
    const outcome = await (how === "save-as"
      ? host.saveAs(project)
      : host.save(project, { overwrite: how !== "save" }));
    if (outcome.is === "changed-on-disk") {
      const answer = await ask(
        "The file has changed",
        `Another program has changed ${outcome.fileName} since Vena last read or wrote it.`,
        { overwrite: "Overwrite", "save-as": "Save as…" },
      );
      return answer !== undefined && save(answer);
    }
    if (outcome.is === "cancelled") return false;
    document.markSaved(project, outcome.fileName);
    toast(`Saved ${outcome.fileName}`);
    return true;
  }

  /** Whether the open project may be left. */
  async function settle(): Promise<boolean> {
    if (!document.dirty) return true;
    const answer = await ask("Save your changes?", `“${document.title}” has changes that are not saved.`, {
      discard: "Don’t save",
      save: "Save",
    });
    return answer === "discard" || (answer === "save" && save());
  }

  async function show(opening: () => Promise<Opened | undefined>): Promise<void> {
    const opened = (await settle()) && (await opening());
    if (!opened) return;
    await document.load(opened.project, opened);
    if (opened.warnings.length > 0)
      await ask("Opened with warnings", opened.warnings.join("\n"), { close: "OK" }, false);
  }

  const create = (input: RawCase, rest?: Partial<Project>): Promise<void> =>
    show(async () => {
      await host.startNew();
      return { project: { ...newProject(input), ...rest }, warnings: [], dirty: rest !== undefined };
    });

  return {
    session,
    imported,
    refresh,
    save,
    create,
    open: (file?: FileContent) => show(() => host.open(file)),
    openRecent: (id: string) => show(() => host.openRecent(id)),
    recover: (id: string) => show(() => host.recover(id)),
    async discardRecoverable(id: string): Promise<void> {
      await host.discardRecoverable(id);
      await refresh();
    },
    async importGeometry(file?: FileContent): Promise<void> {
      imported.value = undefined; // so that a dialog which is open starts afresh
      imported.value = await host.importGeometry(file);
    },
    async showStartPage(): Promise<void> {
      if (!(await settle())) return;
      await host.startNew();
      document.close();
      await refresh();
    },
    async closeWindow(): Promise<void> {
      if (await settle()) await host.close();
    },
  };
});
