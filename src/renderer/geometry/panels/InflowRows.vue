<script setup lang="ts">
import { computed, provide } from "vue";
import { isRecord } from "../../../solver/case/paths";
import { tidy } from "../../../solver/geometry/dimensions/formulas";
import { direction } from "../../../solver/geometry/vector";
import { areaOf } from "../../../solver/problem/segments";
import { formatValue } from "../../../solver/units";
import { ALTERNATIVES } from "../../controls/context";
import NoticeBox from "../../controls/NoticeBox.vue";
import PropertyRow from "../../controls/PropertyRow.vue";
import SelectField from "../../controls/SelectField.vue";
import { useCaseForm } from "../../form/case-form";
import SchemaForm from "../../form/SchemaForm.vue";
import { useDocument } from "../../state/document";
import { HEAT_FIELDS } from "../conditions";
import { mirrorImages } from "../mirror-images";
import { useDrawing } from "../store";

/** An inflow is given in one of four ways. Changing the way keeps a constant rate as it was. */
const { name, condition } = defineProps<{ name: string; condition: unknown }>();
const document = useDocument();
const drawing = useDrawing();
const form = useCaseForm();

const RATES = { meanVelocity: "m/s", flowRate: "m³/s", massFlowRate: "kg/s" };
type Rate = keyof typeof RATES;
const OPTIONS = [
  { value: "meanVelocity", label: "Mean velocity" },
  { value: "flowRate", label: "Flow rate" },
  { value: "massFlowRate", label: "Mass flow rate" },
  { value: "velocity", label: "Profile" },
];
const WAYS = OPTIONS.map(({ value }) => value);
const SHARES: Record<number, string> = { 2: "half", 4: "a quarter" };

const fields = computed(() => (isRecord(condition) ? condition : {}));
const given = computed(() => WAYS.filter((way) => fields.value[way] !== undefined));
const unused = computed(() => WAYS.filter((way) => given.value.length > 0 && !given.value.includes(way)));
const numberAt = (...path: (string | number)[]): number => Number(form.resolved(path));
const isRound = computed(() => document.case.axisymmetric === true);
const density = computed(() => numberAt("fluid", "density"));

function setRate(way: string, value: unknown): void {
  const others = Object.entries(fields.value).filter(([field]) => !WAYS.includes(field));
  document.set(["boundaries", name], { type: "inflow", ...Object.fromEntries(others), [way]: value });
}

provide(ALTERNATIVES, {
  units: Object.values(RATES),
  accept: (unit, value) => setRate(WAYS[Object.values(RATES).indexOf(unit)], value),
});

function choose(way = ""): void {
  const segments = drawing.segments.filter(({ boundary }) => boundary === name);
  const area = (areaOf(segments, isRound.value) || 1) * ((!isRound.value && numberAt("depth")) || 1);
  const perSpeed = { meanVelocity: 1, flowRate: area, massFlowRate: area * (density.value || 1) };
  const speeds = Object.entries(perSpeed).map(([rate, size]) => numberAt("boundaries", name, rate) / size);
  const profile = Math.hypot(...[0, 1].map((axis) => numberAt("boundaries", name, "velocity", axis)));
  const speed = speeds.find(Boolean) || profile || 1;
  const [dx, dy] = direction(segments[0].from, segments[0].to);
  setRate(way, way in perSpeed ? tidy(speed * perSpeed[way as Rate]) : [-dy * speed || 0, dx * speed || 0].map(tidy));
}

/** The way, if it is a rate through the inlet, whose meaning depends on the depth and on what is mirrored. */
const rate = computed(() => (["flowRate", "massFlowRate"] as const).find((way) => given.value.includes(way)));
const isPerDepth = computed(() => !isRound.value && document.get(["depth"]) === undefined);
const mirrorNote = computed(() => {
  const mirrors = drawing.segments.filter(
    ({ boundary }) => form.value(["boundaries", boundary, "type"]) === "symmetry",
  );
  const images = mirrorImages(mirrors, isRound.value) ?? 1;
  if (!rate.value || !SHARES[images]) return undefined;
  const whole = images * numberAt("boundaries", name, rate.value);
  const amount = Number.isFinite(whole)
    ? ` The whole is ${formatValue(whole, RATES[rate.value], document.units, 4)}.`
    : "";
  return `The drawing is ${SHARES[images]} of a mirrored shape, so this is ${SHARES[images]} of the flow.${amount}`;
});
</script>

<template>
  <PropertyRow label="Given by">
    <SelectField
      label="Given by"
      :options="OPTIONS"
      placeholder="Choose"
      :model-value="given[0]"
      @update:model-value="choose"
    />
  </PropertyRow>
  <SchemaForm :path="['boundaries', name]" :omit="['type', ...unused, ...HEAT_FIELDS]" />
  <p v-if="mirrorNote" class="muted">{{ mirrorNote }}</p>
  <NoticeBox v-if="rate && isPerDepth" :tone="document.units === 'none' ? 'info' : 'warning'">
    This is the flow through each {{ document.units === "none" ? "unit" : "metre" }} of depth, until you give a depth
    under Domain.
  </NoticeBox>
</template>
