<script setup lang="ts">
import { computed } from "vue";
import { isRecord, valueAtPath } from "../../../solver/case/paths";
import PropertyRow from "../../controls/PropertyRow.vue";
import SelectField from "../../controls/SelectField.vue";
import SchemaForm from "../../form/SchemaForm.vue";
import { useDocument } from "../../state/document";
import { useFlow } from "../../state/flow";
import { HEAT_FIELDS, typeOf } from "../conditions";

/** What a boundary does to the temperature, in a case with heat. */
const { name, condition } = defineProps<{ name: string; condition: unknown }>();
const document = useDocument();
const flow = useFlow();

const UNSAID: Record<string, string> = {
  wall: "Insulated",
  inflow: "At the reference",
  pressure: "Enters at the reference",
};

const ways = computed(() => [
  { value: "none", label: UNSAID[typeOf(condition)] ?? "No conduction" },
  { value: "temperature", label: "Temperature" },
  { value: "heatFlux", label: "Heat flux" },
  { value: "heatTransfer", label: "Heat transfer" },
]);
const given = computed(() => HEAT_FIELDS.filter((field) => valueAtPath(condition, [field]) !== undefined));

function choose(way = "none"): void {
  const ambient = flow.input?.thermal?.referenceTemperature ?? 0;
  const starters = { temperature: ambient, heatFlux: 0, heatTransfer: { coefficient: 10, ambient } };
  const kept = Object.entries(isRecord(condition) ? condition : { type: "wall" }).filter(
    ([key]) => !HEAT_FIELDS.includes(key),
  );
  const added = Object.entries(starters).filter(([key]) => key === way);
  document.set(["boundaries", name], Object.fromEntries([...kept, ...added]));
}
</script>

<template>
  <PropertyRow label="Heat">
    <SelectField label="Heat" :options="ways" :model-value="given[0] ?? 'none'" @update:model-value="choose" />
  </PropertyRow>
  <SchemaForm
    v-if="given.length > 0"
    :path="['boundaries', name]"
    :only="given.filter((field) => field !== 'heatTransfer')"
  />
  <SchemaForm v-if="given.includes('heatTransfer')" :path="['boundaries', name, 'heatTransfer']" />
</template>
