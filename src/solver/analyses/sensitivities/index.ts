import { z } from "zod";
import { InputError } from "../../errors";
import type { Analysis } from "../analysis";

const MAXIMUM_SENSITIVITIES = 100;

declare module "../../problem/case" {
  interface FlowCase {
    sensitivities?: string[];
  }
}

export const sensitivities: Analysis = {
  fields: {
    sensitivities: z.array(z.string()).min(1).max(MAXIMUM_SENSITIVITIES).optional().meta({
      title: "Sensitivities",
      description: "Paths of numbers, as in fluid.viscosity. Gives the derivative of every quantity by each.",
    }),
  },
  isAsked: (input) => input.sensitivities !== undefined,
  check({ input }) {
    if (input.method.name !== "newton" || input.time)
      throw new InputError('are those of a steady flow, by the method "newton".', "sensitivities");
    if (input.stability?.onset || input.stability?.follow)
      throw new InputError("are those of the case's own flow, so not of an onset or another branch.", "sensitivities");
    const ofMesh = input.sensitivities?.find((path) => path.startsWith("mesh."));
    if (ofMesh) throw new InputError(`are found on one mesh, so "${ofMesh}" has none.`, "sensitivities");
  },
  run: async (problem, context, solve) => (await import("./run")).runSensitivities(problem, context, solve),
  figures(_input, { tables: { influence } }) {
    const lead = influence?.columns[2];
    if (!lead) return [];
    return [
      {
        id: "influence",
        kind: "plot",
        title: `What matters most to ${lead.title}`,
        x: { label: "Rank" },
        y: { label: `Change of ${lead.title}, in % for 1 %` },
        curves: [{ table: "influence", x: "rank", y: lead.name, style: "points", groupBy: "parameter" }],
        rules: [{ axis: "y", at: 0 }],
      },
    ];
  },
};
