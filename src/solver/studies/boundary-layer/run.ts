import { RunningSample } from "../../numerics/sequences";
import type { Result } from "../../result";
import type { RunContext } from "../../study";
import { brief, marchReporter, quantitiesOf, tableOfRecords, type Glossary } from "../../reporting";
import { marchByDoubleField } from "./double-field-march";
import { marchByNewton } from "./newton";
import { layerFields, profileTable, STATION_COLUMNS, stationRow } from "./presentation";
import type { DrawnSection, StationRow } from "./presentation";
import { MAXIMUM_STEPS, type BoundaryLayerCase } from "./schema";
import type { Recorder, Section } from "./section";
import { unresolved, verdictOn } from "./verdict";
import { velocityJumps, wallOf } from "./wall";

const DRAWN_SECTIONS = 240;
/** Sections closer than this share of the distance marched add nothing to a picture. */
const DRAWN_SPACING = 1e-3;

const JUMP_ADVICE = "The layer does not feel a change between two steps: make it continuous, or shorten the step.";

const atEnd = (name: keyof StationRow, meaning: string): Glossary[string] => ({
  ...STATION_COLUMNS[name],
  definition: `${meaning}, at the last x reached.`,
});

const QUANTITIES = {
  separationX: {
    title: "Separation point",
    symbol: "x_s",
    unit: "m",
    definition: "Where the wall shear vanishes, by separation or blow-off.",
  },
  wallShear: atEnd("wallShear", "Shear stress over density"),
  skinFriction: atEnd("skinFriction", "2 τ_w/(ρ U²)"),
  displacementThickness: atEnd("displacementThickness", "∫ (1 − u/U) dz"),
  momentumThickness: atEnd("momentumThickness", "∫ (u/U)(1 − u/U) dz"),
  shapeFactor: atEnd("shapeFactor", "Displacement over momentum thickness"),
  steps: { title: "Steps", definition: "Accepted steps along the wall.", numerical: true },
  iterations: {
    title: "Iterations",
    definition: "Newton iterations or double-field passes of the whole march, failed steps included.",
    numerical: true,
  },
} satisfies Glossary;

export function run(input: BoundaryLayerCase, context: RunContext): Result {
  const wall = wallOf(input);
  const report = marchReporter(context, "x");
  const rows: StationRow[] = [];
  const stations = new Set<Section>();
  const drawn = new RunningSample<DrawnSection>(DRAWN_SECTIONS);
  let last: Section | undefined;
  let jumpAt: number | undefined;
  let [drawnOff, drawnAt] = [0, 0];

  const record: Recorder = (section, isStation) => {
    const { x, suction } = section;
    drawnOff += suction * (x - (last?.x ?? 0));
    if (last && velocityJumps(last, section)) jumpAt ??= x;
    last = section;
    if (isStation) stations.add(section);
    if (isStation || x - drawnAt > DRAWN_SPACING * x) {
      drawn.add({ ...section, drawnOff });
      drawnAt = x;
    }
    report(x, x / input.length);
    return rows.push(stationRow(section, input.viscosity)) < MAXIMUM_STEPS || x === input.length;
  };
  const march = input.solver === "newton" ? marchByNewton : marchByDoubleField;
  const { ending, iterations, unresolvedAt } = march(input, wall, record);
  if (last) stations.add(last);

  const verdict = verdictOn(ending, wall.start, input);
  if (unresolvedAt) verdict.warnings.push(unresolved(unresolvedAt, input));
  if (jumpAt) verdict.warnings.push(`The outer velocity jumps near x = ${brief(jumpAt)}. ${JUMP_ADVICE}`);
  const { wallShear, skinFriction, ...thicknesses } = rows.at(-1) ?? {};
  return {
    ...verdict,
    quantities: quantitiesOf(QUANTITIES, {
      ...(ending.is === "separated" ? { separationX: ending.x } : { wallShear, skinFriction }),
      ...thicknesses,
      steps: rows.length,
      iterations,
    }),
    tables: {
      stations: tableOfRecords("Along the wall", STATION_COLUMNS, rows),
      profiles: profileTable([...stations]),
    },
    ...layerFields(drawn.items.filter(({ x }) => x > 0.1 * DRAWN_SPACING * drawnAt)),
  };
}
