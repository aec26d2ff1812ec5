import italic from "dejavu-fonts-ttf/ttf/DejaVuSans-Oblique.ttf?url";
import upright from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url";
import { PAPER_FONT } from "../../figure/style";
import { measureIn } from "./measure";

// The files that an export embeds, so that a preview has the same letters and the same widths.
for (const [style, url] of Object.entries({ normal: upright, italic }))
  document.fonts.add(new FontFace("DejaVu Sans", `url("${url}")`, { style }));

export const paperMeasure = measureIn(PAPER_FONT);
