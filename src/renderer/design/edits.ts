import type { RawCase } from "../../files/project/project";
import { splitPath } from "../../solver/case/paths";
import type { Table } from "../../solver/result";
import { edited } from "../state/edit";

/** Finer than any search, and still fit to read in a form. */
const DIGITS = 7;

/** The case with the numbers of the table `optimum`, and no longer asking for a design. */
export function withDesignTaken(raw: RawCase, { rows }: Table, defaults?: unknown): RawCase {
  return rows.reduce(
    (taken, [path, value]) =>
      edited(taken, splitPath(String(path)), Number(Number(value).toPrecision(DIGITS)), defaults),
    edited(raw, ["design"], undefined),
  );
}

/** An accuracy gives its own bar, so it takes the place of an error estimate. */
export const withAccuracy = (raw: RawCase, of: string, relative: number): RawCase =>
  edited(edited(raw, ["estimateError"], undefined), ["accuracy"], { of, relative });
