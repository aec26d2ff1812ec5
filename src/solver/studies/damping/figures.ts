import type { Curve, Figure } from "../../figures";
import type { Result } from "../../result";
import type { DampingCase } from "./schema";

export function figures(_input: DampingCase, { tables }: Result): Figure[] {
  const curvesOf = (table: string): Curve[] => {
    const [x, ...schemes] = tables[table].columns;
    const styleOf = (name: string): Curve["style"] => (name === "original" ? "dashed" : "line");
    const inSameColours = schemes.toSorted((a, b) => Number(a.name === "original") - Number(b.name === "original"));
    return inSameColours.map(({ name, title }) => ({ table, x: x.name, y: name, label: title, style: styleOf(name) }));
  };
  return [
    { kind: "plot", id: "signal", title: "The damped peak", curves: curvesOf("signal"), y: { label: "Stress" } },
    {
      kind: "plot",
      id: "spectrum",
      title: "Gains",
      curves: curvesOf("spectrum"),
      y: { label: "Gain |G|" },
      rules: [{ axis: "x", at: "bandEdge", label: "Edge of the peak's band" }],
    },
  ];
}
