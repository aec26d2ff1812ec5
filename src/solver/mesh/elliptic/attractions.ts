import { InputError } from "../../errors";
import { PUBLISHED, type Intervals } from "./layout";
import type { Passage } from "./passage";
import type { Attractions } from "./smooth";

/** The column and the row, from 0, of each line as the case numbers it, from 1. */
export interface Numbering {
  xi: number[];
  eta: number[];
}

const along = ({ wide, face, narrow }: Intervals): number => wide + face + narrow;

/** The paper's constants, carried to these node counts. The wall's pull grows as the square of the wide height. */
export function publishedLines(passage: Passage, intervals: Intervals, strength: number): Attractions["lines"] {
  const { wide, face, narrow, across } = intervals;
  const [m, n] = [along(intervals) / PUBLISHED.along, across / PUBLISHED.across];
  const wallAmplitude = 15 * Math.min(1, (4 / passage.wideHeight) ** 2);
  const corner = 1 + (passage.expands ? narrow : wide + face);
  return [
    { direction: "xi", index: corner, amplitude: 70 * m * strength, decay: 0.4 / m },
    { direction: "eta", index: across + 1, amplitude: wallAmplitude * n * strength, decay: 0.4 / n },
  ];
}

/** On a grid whose wide part is on the left and whose flat side is below. The corner line stays the corner line. */
export function numberLines({ expands }: Passage, numbered: Intervals, actual: Intervals): Numbering {
  const [from, to] = [numbered.wide + numbered.face, actual.wide + actual.face];
  const xi = Array.from({ length: along(numbered) + 1 }, (_, i) =>
    Math.round(to + (i - from) * (i > from ? actual.narrow / numbered.narrow : to / from)),
  );
  const eta = Array.from({ length: numbered.across + 1 }, (_, j) => Math.round((j * actual.across) / numbered.across));
  return { xi: expands ? xi.reverse() : xi, eta };
}

/** Refining by m moves each index along, multiplies each amplitude by m and divides each decay by m. */
export function refineAttractions({ lines, points }: Attractions, numbering: Numbering): Attractions {
  const factor = (family: number[]): number => Math.max(...family) / (family.length - 1);
  const moved = (family: number[], index: number, path: string): number => {
    if (index <= family.length) return family[index - 1] + 1;
    throw new InputError(`is ${index}, but these lines are numbered from 1 to ${family.length}.`, `mesh.${path}`);
  };
  const m = Math.sqrt(factor(numbering.xi) * factor(numbering.eta));
  return {
    lines: lines.map(({ direction, index, amplitude, decay }, k) => ({
      direction,
      index: moved(numbering[direction], index, `lineAttractions.${k}.index`),
      amplitude: amplitude * factor(numbering[direction]),
      decay: decay / factor(numbering[direction]),
    })),
    points: points.map(({ xiIndex, etaIndex, amplitude, decay }, k) => ({
      xiIndex: moved(numbering.xi, xiIndex, `pointAttractions.${k}.xiIndex`),
      etaIndex: moved(numbering.eta, etaIndex, `pointAttractions.${k}.etaIndex`),
      amplitude: amplitude * m,
      decay: decay / m,
    })),
  };
}
