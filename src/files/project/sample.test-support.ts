import type { Mesh } from "../../solver/mesh/mesh";
import type { Result } from "../../solver/result";
import { newProject, newRun, type Project } from "./project";

const triangle = (): Mesh => ({
  points: Float64Array.of(0, 0, 1, 0, 0, 1, 0.5, 0, 0.5, 0.5, 0, 0.5),
  vertexCount: 3,
  quads: new Int32Array(),
  triangles: Int32Array.of(0, 1, 2, 3, 4, 5),
  boundaries: [{ name: "wall", edges: Int32Array.of(0, 1, 3, 1, 2, 4, 2, 0, 5) }],
});

export const sampleResult = (value = 1): Result => ({
  status: "converged",
  warnings: [],
  quantities: { pressureDrop: { title: "Pressure drop", unit: "Pa", value, definition: "Inlet minus outlet." } },
  tables: { history: { title: "History", columns: [{ name: "t", title: "Time" }], rows: [[0], [NaN], [null]] } },
  mesh: triangle(),
  fields: { u: { title: "Velocity", values: new Float64Array(6).fill(value / 3) } },
});

/** A small project with something in each of its parts. */
export function sampleProject(): Project {
  const input = { format: 1, study: "flow", name: "Die", geometry: { meshFile: "die.msh" } };
  return {
    ...newProject(input),
    figures: [{ id: "speed", title: "Speed", kind: "field", field: "u" }],
    run: newRun(input, sampleResult()),
    namedRuns: [{ ...newRun({ ...input, units: "si" }, sampleResult(2)), name: "../Before" }],
    importedMesh: triangle(),
    probes: [{ name: "A", at: [0.2, 0.2] }],
    measurements: { source: "flow.csv", flowCurve: { kind: "flow-curve", rate: [1, 10], viscosity: [4, 3] } },
  };
}
