import { computed, type ComputedRef } from "vue";
import { useProblems, type Problem } from "../state/problems";
import { useRun } from "../state/run";
import { useShown } from "../state/shown";

export interface Message {
  tone: "error" | "warning";
  text: string;
  /** The mistake to which it leads. */
  problem?: Problem;
}

/** Everything that there is to say about the case and its last run, the gravest first. */
export function useMessages(): ComputedRef<Message[]> {
  const problems = useProblems();
  const shown = useShown();
  const run = useRun();
  return computed(() => {
    const { diagnosis, warnings } = shown;
    const said = (tone: Message["tone"], ...texts: (string | false | undefined)[]): Message[] =>
      texts.flatMap((text) => (text ? { tone, text } : []));
    return [
      ...problems.errors.map((problem): Message => ({ tone: "error", text: problem.text, problem })),
      ...said("error", run.interruption?.is === "crashed" && run.interruption.message),
      ...said("error", diagnosis && `${diagnosis.cause} ${diagnosis.advice}`),
      ...said("warning", ...warnings),
    ];
  });
}
