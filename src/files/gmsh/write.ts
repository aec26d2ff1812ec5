import { EDGE_NODES, nodeCount, QUAD_NODES, TRIANGLE_NODES, type Mesh } from "../../solver/mesh/mesh";

const section = (title: string, lines: string[]): string =>
  `$${title}\n${lines.length}\n${lines.join("\n")}\n$End${title}\n`;

/** The mesh as text in Gmsh's format 2.2, which most programs read. Each boundary is a physical group. */
export function writeGmsh(mesh: Mesh): string {
  const { points, boundaries } = mesh;
  const fluid = boundaries.length + 1;
  const names = boundaries.map(({ name }, k) => `1 ${k + 1} "${name.replace(/["\p{Cc}]/gu, "_")}"`);
  const nodes = Array.from({ length: nodeCount(mesh) }, (_, k) => `${k + 1} ${points[2 * k]} ${points[2 * k + 1]} 0`);

  const elements: string[] = [];
  function add(type: number, group: number, list: Int32Array, size: number): void {
    for (let at = 0; at < list.length; at += size) {
      const tags = list.subarray(at, at + size).map((node) => node + 1);
      elements.push(`${elements.length + 1} ${type} 2 ${group} ${group} ${tags.join(" ")}`);
    }
  }
  boundaries.forEach(({ edges }, k) => add(8, k + 1, edges, EDGE_NODES));
  add(10, fluid, mesh.quads, QUAD_NODES);
  add(9, fluid, mesh.triangles, TRIANGLE_NODES);

  return [
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n",
    section("PhysicalNames", [...names, `2 ${fluid} "fluid"`]),
    section("Nodes", nodes),
    section("Elements", elements),
  ].join("");
}
