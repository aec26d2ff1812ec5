import { kindNameOf } from "../../solver/units/kinds";
import { useDocument } from "../state/document";

/** Shows every number of an SI unit's kind in the named unit from now on. */
export const chooseUnit = (si: string, name: string): void =>
  useDocument().set(["displayUnits", kindNameOf(si)!], name);
