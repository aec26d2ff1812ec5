// Reading and fitting can take seconds, so they are done here, off the window's thread.
import { createBirpc } from "birpc";
import { fitSteps, ownSteps, type FitRequest, type StepsFit } from "../../../files/rheometry/fit-steps";
import { findSteps, type DataFile, type Step } from "../../../files/rheometry/steps";
import { readTableFile } from "../../../files/table/read-file";
import { InputError } from "../../../solver/errors";
import { attempt, type Attempt } from "../../results/attempt";

export interface Outcome {
  steps: Step[];
  /** The numbers of those that were fitted, or tried. */
  chosen: number[];
  fitted: Attempt<StepsFit>;
}

async function read(source: Uint8Array | string, name: string): Promise<Attempt<{ file: DataFile; steps: Step[] }>> {
  try {
    const file = { name, tables: await readTableFile(source, name) };
    return { value: { file, steps: findSteps([file]) } };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

function fit(files: DataFile[], request: FitRequest): Outcome {
  const { value: steps, problem } = attempt(() => findSteps(files, request));
  if (!steps) return { steps: [], chosen: [], fitted: { problem } };
  const fitted = attempt(() => fitSteps(steps, request));
  const used = (): Step[] => fitted.value?.used.map(({ step }) => step) ?? ownSteps(steps, request);
  return { steps, chosen: request.steps ?? used().map(({ number }) => number), fitted };
}

const jobs = { read, fit };

export type FitJobs = typeof jobs;

createBirpc(jobs, {
  post: (message) => self.postMessage(message),
  on: (receive) => self.addEventListener("message", ({ data }) => receive(data)),
});
