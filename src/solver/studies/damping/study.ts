import type { Study } from "../../study";
import { figures } from "./figures";
import { run } from "./run";
import { schema, type DampingCase } from "./schema";

export const study: Study<DampingCase> = {
  title: "Numerical damping",
  summary: "How much of a narrow peak of stress is left by a step of upwinding, and by filters of rising order.",
  references: ["H. Gong and S. I. Güçeri, J. Materials Processing Technology 29 (1992) 351–371, section 4."],
  schema,
  run,
  figures,
};
