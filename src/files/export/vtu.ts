import { deflateSync } from "node:zlib";
import { escapeXml } from "../../figure/text/markup";
import { cellCount, nodeCount, QUAD_NODES, TRIANGLE_NODES, type Mesh } from "../../solver/mesh/mesh";
import type { Field } from "../../solver/result";

const VTK_QUADRATIC_TRIANGLE = 22;
const VTK_BIQUADRATIC_QUAD = 28;

/** One compressed block, after a header of the count of blocks, their size, the last one's, and its packed size. */
function dataArray(name: string, values: Float64Array | Int32Array | Uint8Array, components = 1): string {
  const type = values instanceof Float64Array ? "Float64" : values instanceof Int32Array ? "Int32" : "UInt8";
  const packed = deflateSync(values, { level: 1 });
  const header = Buffer.from(Uint32Array.of(1, values.byteLength, values.byteLength, packed.length).buffer);
  const width = components > 1 ? ` NumberOfComponents="${components}"` : "";
  const data = header.toString("base64") + packed.toString("base64");
  return `<DataArray type="${type}" Name="${escapeXml(name)}"${width} format="binary">${data}</DataArray>`;
}

/** Vectors in the plane, as VTK wants them: with three components. */
const inSpace = (count: number, component: (node: number, k: number) => number): Float64Array =>
  new Float64Array(3 * count).map((_, i) => (i % 3 < 2 ? component(Math.floor(i / 3), i % 3) : 0));

/** A mesh and its nodal fields for ParaView, on quadratic cells. With `u` and `v` comes the vector `velocity`. */
export function meshToVtu(mesh: Mesh, fields: Record<string, Field> = {}): Uint8Array {
  const [nodes, cells, quads] = [nodeCount(mesh), cellCount(mesh), mesh.quads.length / QUAD_NODES];
  const connectivity = new Int32Array(mesh.quads.length + mesh.triangles.length);
  connectivity.set(mesh.quads);
  connectivity.set(mesh.triangles, mesh.quads.length);
  const offsets = new Int32Array(cells).map((_, cell) =>
    cell < quads ? QUAD_NODES * (cell + 1) : mesh.quads.length + TRIANGLE_NODES * (cell + 1 - quads),
  );
  const { u, v } = fields;
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" compressor="vtkZLibDataCompressor">',
    `<UnstructuredGrid><Piece NumberOfPoints="${nodes}" NumberOfCells="${cells}">`,
    `<Points>${dataArray(
      "Points",
      inSpace(nodes, (node, k) => mesh.points[2 * node + k]),
      3,
    )}</Points>`,
    "<Cells>",
    dataArray("connectivity", connectivity),
    dataArray("offsets", offsets),
    dataArray("types", new Uint8Array(cells).fill(VTK_BIQUADRATIC_QUAD).fill(VTK_QUADRATIC_TRIANGLE, quads)),
    "</Cells>",
    "<PointData>",
    ...Object.entries(fields).map(([name, { values }]) => dataArray(name, values)),
    ...(u && v
      ? [
          dataArray(
            "velocity",
            inSpace(nodes, (node, k) => (k ? v : u).values[node]),
            3,
          ),
        ]
      : []),
    "</PointData>",
    "</Piece></UnstructuredGrid>",
    "</VTKFile>\n",
  ];
  return Buffer.from(lines.join("\n"));
}
