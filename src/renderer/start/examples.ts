import type { RawCase } from "../../files/project/project";
import { valueAtPath } from "../../solver/case/paths";
import { POLYMER_MODELS } from "../../solver/rheology/models";
import { loadStudy, studyNames } from "../../solver/studies";

const cases = import.meta.glob<RawCase>("../../../resources/examples/*.json", { import: "default", eager: true });
const thumbnails = import.meta.glob<string>("./thumbnails/*.png", {
  query: "?no-inline",
  import: "default",
  eager: true,
});

export interface Example {
  id: string;
  name: string;
  description: string;
  case: RawCase;
  thumbnail: Partial<Record<"light" | "dark", string>>;
}

export interface Group {
  title: string;
  summary: string;
  study: string;
  examples: Example[];
}

/** These open their group, in this order, and the first is the place to start. */
const LEADING = [
  "contraction-oldroyd-b",
  "cylinder-oldroyd-b",
  "contraction-melt-die",
  "step-re-800",
  "cavity-re-1000",
];
const rank = ({ id }: Example): number => (LEADING.includes(id) ? LEADING.indexOf(id) : LEADING.length);

const EXAMPLES = Object.entries(cases)
  .map(([path, input]): Example => {
    const id = path.slice(path.lastIndexOf("/") + 1, -".json".length);
    const [name, description] = [String(input.name ?? id), String(input.description ?? "")];
    const [light, dark = light] = ["", ".dark"].map((theme) => thumbnails[`./thumbnails/${id}${theme}.png`]);
    return { id, name, description, case: input, thumbnail: { light, dark } };
  })
  .sort((a, b) => rank(a) - rank(b) || a.id.localeCompare(b.id));

const FLOW_GROUPS = {
  elastic: { title: "Viscoelastic flow", summary: "Polymer solutions and melts, solved with finite elements." },
  viscous: { title: "Viscous flow", summary: "Newtonian, shear-thinning and yield-stress fluids." },
  classic: { title: "Classic flow methods", summary: "The methods of the papers, to study and to teach." },
};

function flowGroupOf(input: RawCase): keyof typeof FLOW_GROUPS {
  const model = valueAtPath(input, ["fluid", "model"]);
  if ((valueAtPath(input, ["method", "name"]) ?? "newton") !== "newton" || model === "second-order") return "classic";
  return POLYMER_MODELS.some(({ name }) => name === model) ? "elastic" : "viscous";
}

/** The gallery: the flows, then each other study. */
export async function loadGallery(): Promise<Group[]> {
  const examplesOf = (study: string): Example[] => EXAMPLES.filter((example) => example.case.study === study);
  const flows = Object.entries(FLOW_GROUPS).map(([key, group]) => ({
    ...group,
    study: "flow",
    examples: examplesOf("flow").filter((example) => flowGroupOf(example.case) === key),
  }));
  const others = studyNames
    .filter((study) => study !== "flow")
    .map(async (study) => {
      const { title, summary } = await loadStudy(study);
      return { title, summary, study, examples: examplesOf(study) };
    });
  return [...flows, ...(await Promise.all(others))].filter(({ examples }) => examples.length > 0);
}
