<script setup lang="ts">
import { Trash2 } from "lucide-vue-next";
import { computed } from "vue";
import { ellipticMisfit } from "../../solver/mesh/elliptic/passage";
import type { Choice } from "../controls/choice";
import IconButton from "../controls/IconButton.vue";
import PanelSection from "../controls/PanelSection.vue";
import PropertyRow from "../controls/PropertyRow.vue";
import SelectField from "../controls/SelectField.vue";
import ToggleSwitch from "../controls/ToggleSwitch.vue";
import { useCaseForm } from "../form/case-form";
import GroupProblems from "../form/GroupProblems.vue";
import SchemaForm from "../form/SchemaForm.vue";
import { useDrawing } from "../geometry/store";
import { useDocument } from "../state/document";
import AttractionRows from "./AttractionRows.vue";
import { useMeshing } from "./store";

const document = useDocument();
const drawing = useDrawing();
const meshing = useMeshing();
const form = useCaseForm();

const MESH = ["mesh"];
const TITLES = {
  refinements: "Refinement point",
  lineAttractions: "Attraction line",
  pointAttractions: "Attraction point",
};
const GRID_FIELDS = ["nodesAlong", "nodesAcross", "cornerSpacing"];
const GRID_EQUATION_FIELDS = ["cornerLine", "cornerLineOffset", "relaxation", "tolerance", "maxIterations"];

/** A kind of mesh that does not suit the geometry says why, in the list itself. */
const kindChoice = (value: string, title: string, misfit?: string): Choice => ({
  value,
  label: misfit ? `${title}: ${misfit}` : title,
  disabled: misfit !== undefined,
});
const kinds = computed(() => {
  const drawn = drawing.template ? undefined : "needs a template, and this shape is drawn";
  return [
    kindChoice("auto", "Automatic"),
    kindChoice("blocks", "Blocks", drawn),
    kindChoice("triangles", "Triangles"),
    kindChoice("elliptic", "Elliptic grid", drawing.template ? ellipticMisfit(drawing.template) : drawn),
  ];
});

const hasCells = computed(() => document.get(["mesh", "cells"]) !== undefined);
const sizeFields = computed(() => {
  const isRectangle = ["cavity", "channel"].includes(drawing.template?.template ?? "") && meshing.kind === "blocks";
  return [
    ...(hasCells.value ? [] : ["size", "cornerSize", "wallSize", "growth"]),
    ...(isRectangle || hasCells.value ? ["cells"] : []),
  ];
});

const FOLLOW = ["mesh", "followStress"];
const offersFollowing = computed(
  () => meshing.mayFollowStress && ["blocks", "triangles"].includes(meshing.kind) && !hasCells.value,
);
const follows = computed(() => document.get(FOLLOW) !== false);

function setKind(kind?: string): void {
  document.set(["mesh", "kind"], kind === "auto" ? undefined : kind);
  if (kind !== "auto" && kind !== "blocks") document.set(["mesh", "cells"], undefined);
}
</script>

<template>
  <PanelSection v-if="meshing.selected" :title="TITLES[meshing.selected.field]">
    <template #actions
      ><IconButton :icon="Trash2" label="Delete" shortcut="Del" @click="meshing.deleteSelected"
    /></template>
    <AttractionRows v-if="meshing.controls.grid" :grid="meshing.controls.grid" :handle="meshing.selected" />
    <SchemaForm v-else :key="meshing.selected.position" :path="['mesh', 'refinements', meshing.selected.position]" />
  </PanelSection>
  <PanelSection title="Mesh">
    <p v-if="meshing.kind === 'imported'" class="muted">An imported mesh is used as it is.</p>
    <template v-else>
      <PropertyRow v-if="meshing.kind !== 'own'" label="Kind" :help="form.node(['mesh', 'kind'])?.description">
        <SelectField
          label="Kind"
          :options="kinds"
          :model-value="String(document.get(['mesh', 'kind']) ?? 'auto')"
          @update:model-value="setKind"
        />
      </PropertyRow>
      <SchemaForm :path="MESH" :only="['resolution']" />
      <template v-if="offersFollowing">
        <PropertyRow label="Follow the stress" :help="form.node(FOLLOW)?.description">
          <ToggleSwitch
            label="Follow the stress"
            :model-value="follows"
            @update:model-value="document.set(FOLLOW, $event ? undefined : false)"
          />
        </PropertyRow>
        <p v-if="meshing.solved" class="muted">This is the mesh that the last run ended on.</p>
        <p v-else-if="follows" class="muted">A run adds thin cells along any strand of stress.</p>
      </template>
      <p v-if="meshing.kind === 'own'" class="muted">
        This method makes its own uniform grid. Its cell size is in Solve.
      </p>
    </template>
    <GroupProblems :path="MESH" :known="Object.keys(form.node(MESH)?.properties ?? {})" />
  </PanelSection>
  <template v-if="meshing.kind === 'elliptic'">
    <PanelSection title="Grid"><SchemaForm :path="MESH" :only="GRID_FIELDS" /></PanelSection>
    <PanelSection title="Advanced" collapsible><SchemaForm :path="MESH" :only="GRID_EQUATION_FIELDS" /></PanelSection>
  </template>
  <PanelSection v-else-if="meshing.kind === 'blocks' || meshing.kind === 'triangles'" title="Sizes and grading">
    <SchemaForm :path="MESH" :only="sizeFields" />
  </PanelSection>
</template>
