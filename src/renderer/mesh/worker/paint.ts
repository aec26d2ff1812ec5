import { cellCount, cellNodes, QUAD_NODES, type Mesh } from "../../../solver/mesh/mesh";
import type { MeshQuality } from "../../../solver/mesh/quality";
import { toPixel, type View } from "../../geometry/canvas/view";
import { gradeColour, gradeOf, GRADES, type Measure } from "../grades";

export interface PaintRequest {
  view: View;
  /** Dots of the screen to a pixel. */
  density: number;
  measure?: Measure;
  isDark: boolean;
}

type Context = OffscreenCanvasRenderingContext2D;

/** The time to draw a path grows faster than its length, so paths are kept short. */
const CELLS_IN_A_PATH = 64;
const INVALID = "#e0182d";

function pixelsOf({ points }: Mesh, view: View): Float64Array {
  const origin = toPixel(view, [0, 0]);
  return points.map((value, k) => (k % 2 ? origin[1] - view.scale * value : origin[0] + view.scale * value));
}

function isVisible(nodes: Int32Array, pixels: Float64Array, { width, height }: View): boolean {
  let sides = 0;
  for (const node of nodes) {
    const [x, y] = [pixels[2 * node], pixels[2 * node + 1]];
    sides |= (x > 0 ? 1 : 0) | (x < width ? 2 : 0) | (y > 0 ? 4 : 0) | (y < height ? 8 : 0);
  }
  return sides === 15;
}

/** A side is the parabola through its three nodes. With `drawn`, one that a neighbour has traced is skipped. */
function trace(context: Context, nodes: Int32Array, pixels: Float64Array, drawn?: Uint8Array): void {
  const corners = nodes.length === QUAD_NODES ? 4 : 3;
  for (let k = 0; k < corners; k++) {
    if (drawn && drawn[nodes[corners + k]]++) continue;
    const [a, b, m] = [2 * nodes[k], 2 * nodes[(k + 1) % corners], 2 * nodes[corners + k]];
    const bowX = pixels[m] - (pixels[a] + pixels[b]) / 2;
    const bowY = pixels[m + 1] - (pixels[a + 1] + pixels[b + 1]) / 2;
    if (drawn || k === 0) context.moveTo(pixels[a], pixels[a + 1]);
    if (Math.abs(bowX) + Math.abs(bowY) < 0.1) context.lineTo(pixels[b], pixels[b + 1]);
    else context.quadraticCurveTo(pixels[m] + bowX, pixels[m + 1] + bowY, pixels[b], pixels[b + 1]);
  }
}

export function paint(mesh: Mesh, quality: MeshQuality, { view, density, measure, isDark }: PaintRequest): ImageBitmap {
  const canvas = new OffscreenCanvas(Math.ceil(density * view.width), Math.ceil(density * view.height));
  const context = canvas.getContext("2d", { willReadFrequently: true }) as Context;
  context.scale(density, density);
  const pixels = pixelsOf(mesh, view);
  const visible: number[] = [];
  for (let cell = 0; cell < cellCount(mesh); cell++)
    if (isVisible(cellNodes(mesh, cell), pixels, view)) visible.push(cell);

  function draw(cells: number[], how: "fill" | "stroke", colour: string): void {
    const drawn = how === "stroke" ? new Uint8Array(pixels.length / 2) : undefined;
    context.fillStyle = context.strokeStyle = colour;
    for (let first = 0; first < cells.length; first += CELLS_IN_A_PATH) {
      context.beginPath();
      for (const cell of cells.slice(first, first + CELLS_IN_A_PATH))
        trace(context, cellNodes(mesh, cell), pixels, drawn);
      context[how]();
    }
  }

  if (measure) {
    const graded = Array.from({ length: GRADES }, (): number[] => []);
    for (const cell of visible) graded[gradeOf(quality[measure][cell], measure)].push(cell);
    graded.forEach((cells, grade) => draw(cells, "fill", gradeColour(grade)));
  }
  // Where cells are many, fainter lines keep them from merging into a blot.
  context.lineWidth = (visible.length > 20_000 ? 0.4 : 0.75) / density;
  draw(visible, "stroke", measure ? "rgb(20 30 50 / 55%)" : isDark ? "rgb(160 180 225 / 60%)" : "rgb(45 65 115 / 65%)");
  const invalid = visible.filter((cell) => !(quality.jacobian[cell] > 0));
  draw(invalid, "fill", INVALID);
  return canvas.transferToImageBitmap();
}
