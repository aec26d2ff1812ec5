// A project's first display units. They are chosen once, from the size of its numbers, and then change only by hand.
import type { Project, RawCase } from "../../files/project/project";
import { mapNumbers } from "../../solver/case/fields";
import { inspectWith } from "../../solver/case/parse";
import { InputError } from "../../solver/errors";
import { flowProblem } from "../../solver/problem/problem";
import type { FlowScales } from "../../solver/problem/scales";
import type { FlowCase } from "../../solver/studies/flow/schema";
import type { Study } from "../../solver/study";
import { displayUnit, unitsOf, type DisplayUnits } from "../../solver/units";
import { KIND_NAMES, KINDS } from "../../solver/units/kinds";
import { orMistake } from "../state/mistake";

/** A typical magnitude for each SI unit. */
type Sizes = Record<string, number>;

/** Before anything is drawn, a flow is taken to be about a millimetre across and to move at 10 mm/s. */
const UNDRAWN: Sizes = { m: 1e-3, "m²": 1e-6, "m/s": 1e-2, "m²/s": 1e-5, "m³/s": 1e-7, "kg/s": 1e-3 };
/** A channel is some ten times as long as it is wide, and its stresses add up along it. */
const SLENDERNESS = 10;
/** A gap of 0.3 mm is not thought of as 300 µm, nor 0.5 kg/h as 500 g/h. */
const FRACTIONS = 5;

function flowSizes({ length, velocity, viscosity, relaxationTime, reynolds, still }: FlowScales): Sizes {
  const [L, U] = [FRACTIONS * length.value, still ? UNDRAWN["m/s"] : velocity.value];
  const shown = L < 2.5 ? Math.min(L, 0.5) : L;
  const stress = ((SLENDERNESS + reynolds) * viscosity.value * U) / length.value;
  const [rate, force] = [U * L ** 2, stress * L ** 2];
  return {
    m: shown,
    "m²": shown ** 2,
    "m³": L ** 3,
    "m/s": U,
    "m²/s": U * L,
    "m³/s": rate,
    "kg/s": shown < 1e-3 ? 1e-6 : Math.max(1000 * rate, UNDRAWN["kg/s"]),
    s: SLENDERNESS * (relaxationTime.value || L / U),
    Pa: Math.max(stress, 1),
    "Pa·s": Math.min(FRACTIONS * viscosity.value, 1),
    N: force,
    "N/m": Math.min(stress * L, 1),
    "N·m": force * L,
    W: force * U,
  };
}

function sizesIn({ case: raw, importedMesh, run }: Project, study: Study): Sizes {
  const inspection = inspectWith(study, raw);
  const input = "input" in inspection ? inspection.input : undefined;
  if (raw.study === "flow") {
    const scales = input && orMistake(() => flowProblem(input as FlowCase, importedMesh).scales);
    return !scales || scales instanceof InputError ? UNDRAWN : flowSizes(scales);
  }
  const sizes: Sizes = {};
  const note = (unit: string | undefined, value: unknown): unknown => {
    if (unit && typeof value === "number") sizes[unit] = Math.max(sizes[unit] ?? 0, Math.abs(value));
    return value;
  };
  mapNumbers(study.schema, input, ({ unit, given }) => note(unit, given));
  for (const { unit, value, numerical } of Object.values(run?.result.quantities ?? {}))
    if (!numerical) note(unit, value);
  return sizes;
}

export function suggestedUnits(project: Project, study: Study): DisplayUnits {
  const sizes = sizesIn(project, study);
  const chosen = KIND_NAMES.flatMap((kind) => {
    const { name, factor } = displayUnit(KINDS[kind].si, "si", sizes[KINDS[kind].si]);
    return factor === 1 ? [] : [[kind, name]];
  });
  const ofFlow = project.case.study === "flow" && { temperature: "°C", molarEnergy: "kJ/mol" };
  return { ...Object.fromEntries(chosen), ...ofFlow };
}

/** An SI project that has no display units is given those that it had before this edit, or else suitable ones. */
export function withDisplayUnits(project: Project, study?: Study, before?: RawCase): Project {
  if (!study || unitsOf(project.case) !== "si") return project;
  return {
    ...project,
    case: { ...project.case, displayUnits: before?.displayUnits ?? suggestedUnits(project, study) },
  };
}
