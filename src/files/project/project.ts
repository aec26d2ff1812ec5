import { isRecord } from "../../solver/case/paths";
import type { Figure } from "../../solver/figures";
import type { Point } from "../../solver/geometry/vector";
import type { Mesh } from "../../solver/mesh/mesh";
import type { Result } from "../../solver/result";
import type { MeasuredData } from "../../solver/rheology/fit/data";
import type { TemperatureDependence } from "../../solver/rheology/shift";

export const PROJECT_FORMAT = 1;

/** A case as the user typed it: no defaults filled in, and not necessarily valid. */
export type RawCase = Record<string, unknown>;

/** A result with the case that it came from. Only its name ever changes. */
export interface Run {
  /** Two runs with one id hold the same result. */
  id: string;
  case: RawCase;
  result: Result;
}

export interface NamedRun extends Run {
  name: string;
}

/** A point of the flow whose values stay on show. */
export interface Probe {
  name: string;
  at: Point;
}

/** The points that a fluid was fitted to, which stay on its plots. */
export interface KeptMeasurements extends MeasuredData {
  /** The names of their files. */
  source: string;
  /** Of a master curve. Its points are at the reference temperature. */
  thermal?: TemperatureDependence;
}

/** Everything that a .vena file holds. */
export interface Project {
  case: RawCase;
  /** The figures that the user has made or changed. */
  figures: Figure[];
  /** The latest run, which is stale once the case has changed. */
  run?: Run;
  /** Runs kept for comparison. */
  namedRuns: NamedRun[];
  /** The mesh that `geometry.meshFile` names. A project never reads that file again. */
  importedMesh?: Mesh;
  probes: Probe[];
  measurements?: KeptMeasurements;
  /** Present if the run is one stretch of the case's sweep. */
  part?: Part;
}

/** The stretches of a sweep count from 1. */
export interface Part {
  number: number;
  count: number;
}

export const newRun = (input: RawCase, result: Result): Run => ({ id: crypto.randomUUID(), case: input, result });

/** All that another run needs to start from this one. */
export const withoutFrames = (run: Run): Run => ({ ...run, result: { ...run.result, series: undefined } });

export const newProject = (input: RawCase): Project => ({
  case: input,
  figures: [],
  namedRuns: [],
  probes: [],
});

function sameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  if (!isRecord(a) || !isRecord(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => sameValue(a[key], b[key]));
}

const withoutCaption = ({ name, description, $schema, displayUnits, ...rest }: RawCase): RawCase => rest;

/** Whether two cases pose the same problem, whatever their names, their display units and the order of their fields. */
export const sameProblem = (a: RawCase, b: RawCase): boolean => sameValue(withoutCaption(a), withoutCaption(b));

export const isStale = ({ run, case: input }: Pick<Project, "run" | "case">): boolean =>
  run !== undefined && !sameProblem(run.case, input);
