<script setup lang="ts">
import { computedAsync, useElementSize } from "@vueuse/core";
import { BookOpen, FileInput, FolderOpen, PenTool, SearchX } from "lucide-vue-next";
import { computed, ref, useTemplateRef } from "vue";
import EmptyState from "../controls/EmptyState.vue";
import ItemList from "../controls/ItemList.vue";
import PanelSection from "../controls/PanelSection.vue";
import { matches } from "../controls/search";
import SearchField from "../controls/SearchField.vue";
import TextButton from "../controls/TextButton.vue";
import { toastError } from "../controls/toasts";
import { perform } from "../shell/commands";
import { useFiles } from "../state/files";
import ExampleCard from "./ExampleCard.vue";
import { loadGallery } from "./examples";
import { emptyDrawing } from "./new-cases";
import NewMenu from "./NewMenu.vue";
import RecoveryNotices from "./RecoveryNotices.vue";

const ALL = "All examples";
const LEAST_CARD_PITCH = 244;
const files = useFiles();
const groups = computedAsync(loadGallery, [], { onError: toastError });
const { width } = useElementSize(useTemplateRef("gallery"));
const columns = computed(() => Math.max(1, Math.floor(width.value / LEAST_CARD_PITCH)));
const query = ref("");
const topic = ref(ALL);

const found = computed(() =>
  groups.value.map((group) => ({
    ...group,
    examples: group.examples.filter((example) =>
      matches(`${group.title} ${Object.values(example.case).map((part) => JSON.stringify(part))}`, query.value),
    ),
  })),
);
const topics = computed(() =>
  [{ title: ALL, examples: found.value.flatMap(({ examples }) => examples) }, ...found.value].map(
    ({ title, examples }) => ({
      value: title,
      label: title,
      detail: String(examples.length),
    }),
  ),
);
const shown = computed(() =>
  found.value.filter(({ title, examples }) => examples.length > 0 && [ALL, title].includes(topic.value)),
);
</script>

<template>
  <div class="start">
    <aside aria-label="Topics and recent files">
      <PanelSection title="Gallery"><ItemList v-model="topic" label="Topics" :items="topics" /></PanelSection>
      <PanelSection v-if="files.session?.recent.length" title="Recent">
        <ul class="recent">
          <li v-for="{ id, name, folder } in files.session.recent" :key="id">
            <button type="button" :title="folder" @click="files.openRecent(id)">
              <span class="truncate">{{ name }}</span>
              <span class="truncate muted folder">{{ folder }}</span>
            </button>
          </li>
        </ul>
      </PanelSection>
      <TextButton variant="quiet" class="tutorial" :icon="BookOpen" @click="perform('tutorial')"
        >Ten-minute tutorial</TextButton
      >
    </aside>
    <main>
      <div class="row actions">
        <NewMenu :groups />
        <TextButton :icon="PenTool" @click="files.create(emptyDrawing())">Draw a shape</TextButton>
        <TextButton :icon="FolderOpen" @click="perform('open')">Open…</TextButton>
        <TextButton :icon="FileInput" @click="perform('import')">Import DXF or Gmsh…</TextButton>
        <SearchField v-model="query" class="search" label="Search the examples" @input="topic = ALL" />
      </div>
      <div ref="gallery" :key="topic" class="gallery" :style="{ '--columns': columns }">
        <RecoveryNotices />
        <section
          v-for="{ title, summary, examples } in shown"
          :key="title"
          :aria-label="title"
          :style="{ gridColumn: `span ${Math.min(columns, Math.max(2, examples.length))}` }"
        >
          <h2>{{ title }}</h2>
          <p class="muted">{{ summary }}</p>
          <ul>
            <li v-for="example in examples" :key="example.id">
              <ExampleCard :example :leading="example === groups[0].examples[0]" @click="files.create(example.case)" />
            </li>
          </ul>
        </section>
        <EmptyState v-if="shown.length === 0 && query" :icon="SearchX" title="No example has these words" />
      </div>
    </main>
  </div>
</template>

<style scoped>
.start {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(224px, 14vw, 260px) minmax(0, 1fr);
}

aside,
main {
  display: flex;
  flex-direction: column;
}

aside {
  overflow: hidden auto;
  border-right: 1px solid var(--border);
}

aside :deep(.detail) {
  flex: none;
}

.recent {
  margin: 0 -6px;

  button {
    display: grid;
    width: 100%;
    padding: 4px 6px;
    border-radius: var(--radius);

    &:hover {
      background: var(--surface-control);
    }
  }
}

.folder {
  font-size: var(--text-small);
}

.text-button.tutorial {
  justify-content: flex-start;
  margin: auto 6px 8px;
}

.actions {
  flex: none;
  gap: 8px;
  height: 50px;
  padding: 0 24px;
  border-bottom: 1px solid var(--border);
}

.search {
  max-width: 260px;
  margin-left: auto;
}

.gallery {
  display: grid;
  flex: 1;
  grid-auto-rows: max-content;
  grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
  column-gap: 14px;
  padding: 0 24px 32px;
  scrollbar-gutter: stable;
  overflow: auto;
  background: var(--surface-sunken);

  > *,
  section > * {
    grid-column: 1 / -1;
  }

  /* Small groups stand side by side, on the same columns and lines. */
  section {
    display: grid;
    grid-row: span 3;
    grid-template: subgrid / subgrid;
  }

  section > p {
    padding-right: 24px;
  }

  h2 {
    margin-top: 22px;
    font-size: 15px;
    letter-spacing: -0.01em;
  }

  ul {
    display: grid;
    grid-template-columns: subgrid;
    row-gap: 14px;
    margin-top: 12px;
  }
}
</style>
