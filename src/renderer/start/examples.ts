import type { RawCase } from "../../files/project/project";

const cases = import.meta.glob<RawCase>("../../../resources/examples/*.json", { import: "default", eager: true });

export const EXAMPLES = Object.values(cases);
