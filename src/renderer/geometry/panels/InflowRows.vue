<script setup lang="ts">
import { computed } from "vue";
import { valueAtPath } from "../../../solver/case/paths";
import { direction } from "../../../solver/geometry/vector";
import { areaOf } from "../../../solver/problem/segments";
import PropertyRow from "../../controls/PropertyRow.vue";
import SelectField from "../../controls/SelectField.vue";
import SchemaForm from "../../form/SchemaForm.vue";
import { useDocument } from "../../state/document";
import { useDrawing } from "../store";
import { tidy } from "../tools/snap";

/** An inflow is given in one of three ways. Changing the way keeps a constant rate as it was. */
const { name, condition } = defineProps<{ name: string; condition: unknown }>();
const document = useDocument();
const drawing = useDrawing();

const WAYS = [
  { value: "meanVelocity", label: "Mean velocity" },
  { value: "flowRate", label: "Flow rate" },
  { value: "velocity", label: "Profile" },
];
const given = computed(() =>
  WAYS.map(({ value }) => value).filter((way) => valueAtPath(condition, [way]) !== undefined),
);
const unused = computed(() =>
  WAYS.map(({ value }) => value).filter((way) => given.value.length > 0 && !given.value.includes(way)),
);

function choose(way = ""): void {
  const segments = drawing.segments.filter(({ boundary }) => boundary === name);
  const area = areaOf(segments, document.case.axisymmetric === true) || 1;
  const [mean, rate, ...components] = [["meanVelocity"], ["flowRate"], ["velocity", 0], ["velocity", 1]].map((path) =>
    Number(valueAtPath(condition, path)),
  );
  const speed = mean || rate / area || Math.hypot(...components) || 1;
  const [dx, dy] = direction(segments[0].from, segments[0].to);
  const values = {
    meanVelocity: tidy(speed),
    flowRate: tidy(speed * area),
    velocity: [-dy * speed || 0, dx * speed || 0].map(tidy),
  };
  document.set(["boundaries", name], { type: "inflow", [way]: valueAtPath(values, [way]) });
}
</script>

<template>
  <PropertyRow label="Given by">
    <SelectField
      label="Given by"
      :options="WAYS"
      placeholder="Choose"
      :model-value="given[0]"
      @update:model-value="choose"
    />
  </PropertyRow>
  <SchemaForm :path="['boundaries', name]" :omit="['type', ...unused]" />
</template>
