import { geometrySchema } from "../src/solver/geometry/schema";
import { TEMPLATES } from "../src/solver/geometry/templates";
import { geometryFaults } from "../src/solver/geometry/validity";
import { generateMesh } from "../src/solver/mesh/generate";
import { cellCount } from "../src/solver/mesh/mesh";
import { meshSchema } from "../src/solver/mesh/schema";

const cylinderInChannel = {
  outline: [
    { at: [0, 0] },
    { at: [2.2, 0], boundary: "outlet" },
    { at: [2.2, 0.41] },
    { at: [0, 0.41], boundary: "inlet" },
  ],
  holes: [{ centre: [0.2, 0.2], radius: 0.05, boundary: "body" }],
};

const wavyDisc = {
  outline: Array.from({ length: 20_000 }, (_, k) => {
    const angle = (k * Math.PI) / 10_000;
    const radius = 1 + 0.1 * Math.sin(12 * angle);
    return { at: [radius * Math.cos(angle), radius * Math.sin(angle)] };
  }),
};

function timed(title: string, work: () => string): string {
  const [started, cpu] = [performance.now(), process.cpuUsage()];
  const outcome = work();
  const [wall, used] = [(performance.now() - started) / 1e3, process.cpuUsage(cpu).user / 1e6];
  return `${title}: ${outcome} in ${wall.toFixed(3)} s (CPU ${used.toFixed(3)} s)`;
}

function meshing(title: string, geometry: unknown, settings: unknown): string {
  const request = { geometry: geometrySchema.parse(geometry), settings: meshSchema.parse(settings) };
  return timed(title, () => `${cellCount(generateMesh(request))} cells`);
}

export async function bench(): Promise<string[]> {
  const disc = geometrySchema.parse(wavyDisc);
  return [
    meshing("Triangles round a cylinder", cylinderInChannel, { kind: "triangles", size: 0.0046 }),
    meshing("Triangles in an outline of 20,000 vertices", wavyDisc, {}),
    meshing("Blocks in a contraction", TEMPLATES.contraction.example, { size: 0.035 }),
    timed("Validity of 20,000 vertices", () => `${"outline" in disc ? geometryFaults(disc).length : 0} faults`),
  ];
}
