import { geometrySchema } from "../src/solver/geometry/schema";
import { ellipticMesh } from "../src/solver/mesh/elliptic/mesh";
import { cellCount } from "../src/solver/mesh/mesh";
import { meshSchema } from "../src/solver/mesh/schema";

const REPEATS = 10;
const geometry = geometrySchema.parse({
  template: "contraction",
  upstreamHeight: 4,
  downstreamHeight: 1,
  upstreamLength: 10,
  downstreamLength: 20,
});

/** The delay between dragging an attraction and having the new mesh. */
export async function bench(): Promise<string[]> {
  return ["coarse", "normal", "fine"].map((resolution) => {
    const request = { geometry, settings: meshSchema.parse({ resolution }) };
    const cells = cellCount(ellipticMesh(request));
    const start = process.cpuUsage();
    for (let repeat = 0; repeat < REPEATS; repeat++) ellipticMesh(request);
    const milliseconds = process.cpuUsage(start).user / 1000 / REPEATS;
    return `Elliptic grid, ${resolution}: ${cells} cells in ${milliseconds.toFixed(0)} ms of CPU time`;
  });
}
