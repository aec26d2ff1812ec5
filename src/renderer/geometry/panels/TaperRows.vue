<script setup lang="ts">
import { computed } from "vue";
import type { Formula } from "../../../solver/geometry/outline";
import { coneAngleOf } from "../../../solver/geometry/templates/contraction";
import NumberField from "../../controls/NumberField.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import { useCaseForm } from "../../form/case-form";
import { boundProblem } from "../../form/schema-node";
import { useDocument } from "../../state/document";
import { useProblems } from "../../state/problems";
import { withOnly } from "../cone";
import { useDrawing } from "../store";

/** A contraction's taper, by length or by angle. The one that is not given shows in grey what it comes to. */
const document = useDocument();
const drawing = useDrawing();
const form = useCaseForm();
const problems = useProblems();

const rows = computed(() => {
  const contraction = drawing.template?.template === "contraction" ? drawing.template : undefined;
  const values = { taperLength: contraction?.taperLength, coneAngle: contraction && coneAngleOf(contraction) };
  return Object.entries(values).map(([field, outcome]) => {
    const path = ["geometry", field];
    const typed = document.get(path);
    const [value, formula] = [
      typeof typed === "number" ? typed : undefined,
      typeof typed === "string" ? typed : undefined,
    ];
    return { field, node: form.node(path) ?? {}, value, formula, outcome, error: problems.at(path) };
  });
});

const set = (field: string, value?: Formula): void => drawing.setCase(withOnly(document.case, field, value));
</script>

<template>
  <PropertyRow
    v-for="{ field, node, value, formula, outcome, error } in rows"
    :key="field"
    :label="node.title!"
    :symbol="node.symbol"
    :help="node.description"
    :error
  >
    <NumberField
      :label="node.title!"
      :unit="node.unit"
      optional
      :model-value="value"
      :formula
      :placeholder="outcome"
      :invalid="error !== undefined"
      :check="(typed) => boundProblem(node, typed, (bound) => drawing.valueText(bound, node.unit))"
      @update:model-value="set(field, $event)"
      @update:formula="set(field, $event)"
    />
  </PropertyRow>
</template>
