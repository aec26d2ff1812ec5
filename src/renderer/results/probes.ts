import { locate, valueAt } from "../../solver/fem/sampling";
import { InputError } from "../../solver/errors";
import { MAXIMUM_ITEMS } from "../../solver/figures";
import type { Point } from "../../solver/geometry/vector";
import { formatValue, unitsOf } from "../../solver/units";
import { useDocument } from "../state/document";
import { replacedAt, unusedName } from "./lists";
import { useResults } from "./store";

/** Every field at a point, as text. There are none outside the fluid. */
export function readingsAt(at: Point): { name: string; title: string; text: string }[] {
  const { result, sources } = useResults();
  const { mesh, fields = {} } = result ?? {};
  const place = mesh && locate(mesh, ...at);
  if (!mesh || !place) return [];
  return Object.entries(fields).map(([name, { title, unit, values }]) => ({
    name,
    title,
    text: formatValue(valueAt(mesh, values, place), unit, unitsOf(sources.input)),
  }));
}

export function addProbe(at: Point): void {
  const document = useDocument();
  const { probes } = document;
  if (probes.length >= MAXIMUM_ITEMS) throw new InputError(`A project holds at most ${MAXIMUM_ITEMS} probes.`);
  const name = unusedName(
    probes.map((probe) => probe.name),
    (count) => `P${count}`,
  );
  document.update({ probes: [...probes, { name, at }] });
  useResults().probeIndex = probes.length;
}

export function moveProbe(index: number, at: Point): void {
  const document = useDocument();
  document.update({ probes: replacedAt(document.probes, index, { ...document.probes[index], at }) });
}

export function removeProbe(index: number): void {
  const document = useDocument();
  useResults().probeIndex = undefined;
  document.update({ probes: replacedAt(document.probes, index) });
}
