import { InputError } from "../../solver/errors";
import type { Figure } from "../../solver/figures";
import { useDocument } from "../state/document";
import { replacedAt, unusedName } from "./lists";

const LONGEST_NAME = 100;

/** The figure with a run's name changed, or without that run. */
function renamedIn(figure: Figure, from: string, to?: string): Figure {
  const renamed = (name?: string): string | undefined => (name === from ? to : name);
  if (figure.kind === "field") return { ...figure, above: renamed(figure.above), below: renamed(figure.below) };
  return figure.kind === "plot" ? { ...figure, runs: figure.runs?.flatMap((name) => renamed(name) ?? []) } : figure;
}

export function keepRun(): void {
  const document = useDocument();
  const { run, namedRuns } = document;
  const name = unusedName(
    namedRuns.map((each) => each.name),
    (count) => `Run ${count}`,
  );
  if (run) document.update({ namedRuns: [...namedRuns, { ...run, name }] });
}

/** Renames a run, in the figures that show it too. Without a name, it is removed from all. */
export function renameRun(index: number, typed?: string): void {
  const document = useDocument();
  const { namedRuns, figures } = document;
  const name = typed?.trim().slice(0, LONGEST_NAME);
  if (name === "" || name === namedRuns[index].name) return;
  if (namedRuns.some((run) => run.name === name)) throw new InputError(`Another run is already named "${name}".`);
  document.update({
    namedRuns: replacedAt(namedRuns, index, name === undefined ? undefined : { ...namedRuns[index], name }),
    figures: figures.map((figure) => renamedIn(figure, namedRuns[index].name, name)),
  });
}
