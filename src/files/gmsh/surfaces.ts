import { InputError } from "../../solver/errors";
import { listed } from "../import/naming";
import { quoted } from "../text/limit";
import type { Cell, Content } from "./content";

const SOLID = /(^|[^a-z])(solid|structure)s?($|[^a-z])/i;

/** A physical surface. */
export interface Surface {
  name: string;
  isFluid: boolean;
}

/** The cells of the chosen surfaces. With no choice, all but those of a surface whose name says that it is solid. */
export function fluidCells(
  content: Content,
  regions: string[] = [],
  file: string,
  report: string[],
): { cells: Cell[]; surfaces: Surface[] } {
  const groupsOf = (cells: Cell[]): Set<number> => {
    const groups = new Set<number>();
    for (const cell of cells) for (const group of cell.groups) groups.add(group);
    return groups;
  };
  const groups = [...groupsOf(content.cells)];
  const nameOf = (group: number): string => content.nameOf(2, group);
  function named(region: string): number[] {
    const tests = [
      (group: number) => nameOf(group) === region,
      (group: number) => nameOf(group).toLowerCase() === region.trim().toLowerCase() || String(group) === region,
    ];
    const found = tests.map((test) => groups.filter(test)).find((some) => some.length > 0);
    const known = groups.length > 0 ? `Its surfaces are ${listed(groups.map(nameOf))}.` : "It names no surfaces.";
    if (!found) throw new InputError(`has no physical surface ${quoted(region)}. ${known}`, file);
    return found;
  }
  function withoutSolids(): Cell[] {
    const solids = new Set(groups.filter((group) => SOLID.test(nameOf(group)) && !/fluid/i.test(nameOf(group))));
    // Version 2 lists a cell again for each group, so a solid cell is known by its nodes.
    const solid = new Set(
      content.cells.filter((cell) => cell.groups.some((group) => solids.has(group))).map(({ nodes }) => nodes.join()),
    );
    const rest = solid.size > 0 ? content.cells.filter(({ nodes }) => !solid.has(nodes.join())) : [];
    return rest.length > 0 ? rest : content.cells;
  }

  const chosen = new Set(regions.flatMap(named));
  const cells =
    chosen.size > 0 ? content.cells.filter((cell) => cell.groups.some((group) => chosen.has(group))) : withoutSolids();
  const fluid = chosen.size > 0 ? chosen : groupsOf(cells);
  const [taken, left] = [true, false].map((isFluid) =>
    groups.filter((group) => fluid.has(group) === isFluid).map(nameOf),
  );
  if (chosen.size === 0 && left.length > 0)
    report.push(`Left out the cells of ${listed(left)}, taken by its name for a solid.`);
  if (chosen.size === 0 && taken.length > 1)
    report.push(`The surfaces ${listed(taken)} are all taken as fluid. If one is solid, choose the fluid's region.`);
  return { cells, surfaces: groups.map((group) => ({ name: nameOf(group), isFluid: fluid.has(group) })) };
}
