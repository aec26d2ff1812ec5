/** The units in which a file may be drawn, each with its value of $INSUNITS in a DXF file. */
export const LENGTH_UNITS = {
  angstrom: { name: "ångströms", metres: 1e-10, dxf: 11 },
  nm: { name: "nanometres", metres: 1e-9, dxf: 12 },
  um: { name: "micrometres", metres: 1e-6, dxf: 13 },
  mm: { name: "millimetres", metres: 1e-3, dxf: 4 },
  cm: { name: "centimetres", metres: 1e-2, dxf: 5 },
  dm: { name: "decimetres", metres: 0.1, dxf: 14 },
  m: { name: "metres", metres: 1, dxf: 6 },
  dam: { name: "decametres", metres: 10, dxf: 15 },
  hm: { name: "hectometres", metres: 100, dxf: 16 },
  km: { name: "kilometres", metres: 1e3, dxf: 7 },
  uin: { name: "microinches", metres: 2.54e-8, dxf: 8 },
  mil: { name: "mils", metres: 2.54e-5, dxf: 9 },
  in: { name: "inches", metres: 0.0254, dxf: 1 },
  ft: { name: "feet", metres: 0.3048, dxf: 2 },
  usft: { name: "US survey feet", metres: 1200 / 3937, dxf: 21 },
  yd: { name: "yards", metres: 0.9144, dxf: 10 },
  mi: { name: "miles", metres: 1609.344, dxf: 3 },
};

export type LengthUnit = keyof typeof LENGTH_UNITS;

export const UNIT_SYMBOLS = Object.keys(LENGTH_UNITS) as LengthUnit[];

export const USUAL_UNITS: LengthUnit[] = ["nm", "um", "mm", "cm", "m", "mil", "in", "ft"];

export const unitOfDxfCode = (code: number): LengthUnit | undefined =>
  UNIT_SYMBOLS.find((symbol) => LENGTH_UNITS[symbol].dxf === code);

/** A unit by its symbol or its name, as in "µm", "microns", "Millimeter" or "inch". */
export function lengthUnitNamed(text: string): LengthUnit | undefined {
  const word = text
    .trim()
    .toLowerCase()
    .replace(/^[µμ]/, "u")
    .replace("meter", "metre")
    .replace("micron", "micrometre");
  return UNIT_SYMBOLS.find(
    (symbol) => symbol === word || [word, `${word}s`, `${word}es`].includes(LENGTH_UNITS[symbol].name),
  );
}
