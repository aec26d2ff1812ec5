import { computed, type Component, type ComputedRef } from "vue";
import type { Choice } from "../controls/choice";
import InfluenceView from "../design/InfluenceView.vue";
import RoundsView from "../design/RoundsView.vue";
import TrialsView from "../design/TrialsView.vue";
import { useComparison } from "../solve/compare";
import { useDocument } from "../state/document";
import { useShown } from "../state/shown";
import ComparisonView from "./ComparisonView.vue";
import ErrorView from "./ErrorView.vue";
import MessageList from "./MessageList.vue";
import { useMessages } from "./messages";
import ResidualView from "./ResidualView.vue";
import RunsView from "./RunsView.vue";
import SweepView from "./SweepView.vue";
import TablesView from "./TablesView.vue";

export interface DockTab extends Choice {
  view: Component;
}

/** The tabs that have something to show, the default first. */
export function useDockTabs(): ComputedRef<DockTab[]> {
  const document = useDocument();
  const shown = useShown();
  const messages = useMessages();
  const comparison = useComparison();
  return computed(() =>
    [
      shown.tables.sweep && { value: "sweep", label: "Sweep", view: SweepView },
      shown.tables.trials && { value: "trials", label: "Design", view: TrialsView },
      shown.tables.influence && { value: "influence", label: "What matters", view: InfluenceView },
      shown.tables.rounds && { value: "rounds", label: "Accuracy", view: RoundsView },
      document.studyName === "flow" && { value: "residuals", label: "Convergence", view: ResidualView },
      shown.tables.meshes && { value: "error", label: "Error estimate", view: ErrorView },
      comparison.value && { value: "comparison", label: "Comparison", view: ComparisonView },
      document.namedRuns.length > 0 && { value: "runs", label: "Runs", view: RunsView },
      { value: "tables", label: "Tables", view: TablesView },
      {
        value: "messages",
        label: "Messages",
        view: MessageList,
        detail: messages.value.length ? String(messages.value.length) : undefined,
      },
    ].filter((tab) => typeof tab === "object"),
  );
}
