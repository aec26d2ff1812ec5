// What a project must satisfy before anything draws or solves with it. Unknown fields are let through.
import { z } from "zod";
import { EDGE_NODES, QUAD_NODES, TRIANGLE_NODES, type Mesh } from "../../solver/mesh/mesh";
import type { Field, Result, Table } from "../../solver/result";
import { MAXIMUM_FIT_POINTS } from "../../solver/rheology/fit/data";
import { shiftSchema } from "../../solver/rheology/shift";
import { isRecord } from "../../solver/case/paths";
import { MAXIMUM_NAMED_RUNS, MAXIMUM_PARTS } from "../limits";
import type { KeptMeasurements, NamedRun, Probe, RawCase, Run } from "./project";

const anyNumber = z.custom<number>((value) => typeof value === "number", "must be a number");
const label = { title: z.string(), symbol: z.string().optional(), unit: z.string().optional() };
const column = z.object({ ...label, name: z.string() });

const isCell = (cell: unknown): boolean => cell === null || typeof cell === "number" || typeof cell === "string";

const table: z.ZodType<Table> = z
  .object({
    title: z.string(),
    columns: z.array(column),
    rows: z.custom<Table["rows"]>(
      (rows) => Array.isArray(rows) && rows.every((row) => Array.isArray(row) && row.every(isCell)),
      { abort: true },
    ),
  })
  .refine(({ columns, rows }) => rows.every((row) => row.length === columns.length), "a row does not fit its columns");

function isSound({ points, vertexCount, quads, triangles, boundaries }: Mesh): boolean {
  const nodes = points.length / 2;
  const fits = (list: Int32Array, size: number): boolean =>
    list.length % size === 0 && list.every((node) => node >= 0 && node < nodes);
  return (
    Number.isInteger(nodes) &&
    vertexCount <= nodes &&
    points.every(Number.isFinite) &&
    fits(quads, QUAD_NODES) &&
    fits(triangles, TRIANGLE_NODES) &&
    boundaries.every(({ edges }) => fits(edges, EDGE_NODES))
  );
}

export const meshSchema: z.ZodType<Mesh> = z
  .object({
    points: z.instanceof(Float64Array),
    vertexCount: z.int().min(0),
    quads: z.instanceof(Int32Array),
    triangles: z.instanceof(Int32Array),
    boundaries: z.array(z.object({ name: z.string(), edges: z.instanceof(Int32Array) })),
  })
  .refine(isSound, "the cells do not fit the nodes");

const contents = {
  quantities: z.record(
    z.string(),
    z.object({ ...label, value: anyNumber, definition: z.string(), numerical: z.boolean().optional() }),
  ),
  tables: z.record(z.string(), table),
  mesh: meshSchema.optional(),
  fields: z.record(z.string(), z.object({ ...label, values: z.instanceof(Float64Array) })).optional(),
};

const fieldsFit = (fields: Record<string, Field> = {}, mesh?: Mesh): boolean =>
  Object.values(fields).every(({ values }) => 2 * values.length === mesh?.points.length);

const result: z.ZodType<Result> = z
  .object({
    ...contents,
    status: z.string(),
    diagnosis: z.object({ cause: z.string(), advice: z.string() }).optional(),
    warnings: z.array(z.string()),
    series: z.object({ parameter: column, frames: z.array(z.object({ ...contents, value: anyNumber })) }).optional(),
  })
  .refine(
    (whole) =>
      [whole, ...(whole.series?.frames ?? [])].every(({ fields, mesh }) => fieldsFit(fields, mesh ?? whole.mesh)),
    "a field does not fit the mesh",
  );

const run = z.object({ id: z.string(), case: z.custom<RawCase>(isRecord), result });
export const runSchema: z.ZodType<Run> = run;
export const namedRunSchema: z.ZodType<NamedRun> = run.extend({ name: z.string() });

export const probesSchema: z.ZodType<Probe[]> = z.array(
  z.object({ name: z.string(), at: z.tuple([z.number(), z.number()]) }),
);

const points = z.array(z.number().positive()).min(1).max(MAXIMUM_FIT_POINTS);
const isEven = (data: object): boolean =>
  new Set(
    Object.values(data)
      .filter(Array.isArray)
      .map(({ length }) => length),
  ).size === 1;
const UNEVEN = "its columns differ in length";

export const measurementsSchema: z.ZodType<KeptMeasurements> = z.object({
  source: z.string(),
  flowCurve: z
    .object({ kind: z.literal("flow-curve"), rate: points, viscosity: points })
    .refine(isEven, UNEVEN)
    .optional(),
  oscillation: z
    .object({ kind: z.literal("oscillation"), frequency: points, storage: points, loss: points })
    .refine(isEven, UNEVEN)
    .optional(),
  thermal: z.object({ referenceTemperature: z.number(), shift: shiftSchema.optional() }).optional(),
});

/** What the archive should hold, so that a reader can tell what has gone missing. */
export const manifestSchema = z.object({
  format: z.int().min(1),
  run: z.boolean(),
  importedMesh: z.boolean(),
  measurements: z.boolean().optional(),
  namedRuns: z.array(z.string()).max(MAXIMUM_NAMED_RUNS),
  part: z.object({ number: z.int().min(1), count: z.int().min(1).max(MAXIMUM_PARTS) }).optional(),
});

export type Manifest = z.infer<typeof manifestSchema>;
