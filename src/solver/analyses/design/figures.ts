import type { Figure } from "../../figures";
import type { Result } from "../../result";

/** What the design aims at, or else the first quantity that limits it, against each number that it varies. */
export function designFigures({ tables: { trials, optimum } }: Result): Figure[] {
  if (!trials || !optimum) return [];
  const varied = trials.columns.slice(1, 1 + optimum.rows.length);
  const aim = trials.columns[1 + varied.length];
  if (aim.name === "status") return [];
  return varied.map(({ name, title }) => ({
    id: `trials-${name}`,
    kind: "plot",
    title: `Trials: ${aim.title} against ${title}`,
    curves: [{ table: "trials", x: name, y: aim.name, style: "points", groupBy: "status" }],
  }));
}
