// Small drawings as group codes and values, with blanks for the line ends.
export const section = (name: string, body: string): string => `0 SECTION 2 ${name} ${body} 0 ENDSEC`;

export const drawing = (entities: string, ...sections: string[]): string =>
  [...sections, section("ENTITIES", entities), "0 EOF"].join(" ").replace(/\s+/g, "\n");

export const line = (x: number, y: number, toX: number, toY: number, layer = "0"): string =>
  `0 LINE 8 ${layer} 10 ${x} 20 ${y} 11 ${toX} 21 ${toY} `;

export const circle = (x: number, y: number, radius: number): string => `0 CIRCLE 10 ${x} 20 ${y} 40 ${radius} `;
