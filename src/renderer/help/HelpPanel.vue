<script setup lang="ts">
import { List, X } from "lucide-vue-next";
import { computed, nextTick, ref, useTemplateRef, watch } from "vue";
import IconButton from "../controls/IconButton.vue";
import ItemList from "../controls/ItemList.vue";
import SearchField from "../controls/SearchField.vue";
import { matches } from "../controls/search";
import { useWorkbench } from "../state/workbench";
import "./manual.css";
import { PAGES, resolveLink } from "./pages";
import { renderPage } from "./render";

const workbench = useWorkbench();
const article = useTemplateRef("article");
const query = ref("");
const showsContents = ref(false);

const page = computed(() => PAGES.find(({ path }) => path === workbench.helpPage) ?? PAGES[0]);
const groups = computed(() => {
  const found = PAGES.filter(({ source }) => matches(source, query.value));
  return [...new Set(found.map(({ group }) => group))].map((name) => ({
    name,
    items: found.filter(({ group }) => group === name).map(({ path, title }) => ({ value: path, label: title })),
  }));
});

watch(query, () => (showsContents.value = true));
watch(page, () => (showsContents.value = false));
watch([page, article], () => {
  article.value?.replaceChildren(renderPage(page.value));
  article.value?.scrollTo(0, 0);
});

async function follow(event: MouseEvent): Promise<void> {
  const href = (event.target as Element).closest("a")?.getAttribute("href");
  const target = href ? resolveLink(href, page.value.path) : undefined;
  if (!target) return;
  event.preventDefault();
  workbench.helpPage = target.path;
  await nextTick();
  article.value?.querySelector(`[data-anchor="${CSS.escape(target.anchor)}"]`)?.scrollIntoView();
}

function open(path: string): void {
  workbench.helpPage = path;
  showsContents.value = false;
}

/** Plain keys scroll and search here, and must not also move a drawing or a frame. */
function keepKeys(event: KeyboardEvent): void {
  if (event.key === "Escape") workbench.helpOpen = false;
  if (!event.ctrlKey && !event.metaKey && !event.altKey && event.key !== "F1") event.stopPropagation();
}
</script>

<template>
  <aside class="help" aria-label="Manual" @keydown="keepKeys">
    <div class="row bar">
      <IconButton :icon="List" label="Contents" :pressed="showsContents" @click="showsContents = !showsContents" />
      <SearchField v-model="query" class="search" label="Search the manual" />
      <IconButton :icon="X" label="Close the manual" @click="workbench.helpOpen = false" />
    </div>
    <nav v-if="showsContents" class="stack" aria-label="Pages">
      <template v-for="{ name, items } in groups" :key="name">
        <h3 class="muted">{{ name }}</h3>
        <ItemList :label="name" :items @update:model-value="open($event!)" />
      </template>
      <p v-if="groups.length === 0" class="muted">No page has these words.</p>
    </nav>
    <article v-else ref="article" class="manual" tabindex="0" :aria-label="page.title" @click="follow" />
  </aside>
</template>

<style scoped>
.help {
  display: grid;
  flex: none;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  width: clamp(320px, 100vw - 1060px, 600px);
  border-left: 1px solid var(--border);
  background: var(--surface-sunken);

  /* Beside it, so narrow a window would have no room for its canvas. */
  @media (width < 1200px) {
    position: absolute;
    inset: 0 0 0 auto;
    z-index: 5;
    box-shadow: var(--shadow);
  }
}

.bar {
  gap: 8px;
  height: 38px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.search {
  flex: 1;
}

nav {
  padding: 8px 20px 20px;
  overflow: auto;
}

h3 {
  margin-top: 8px;
  font-size: var(--text-small);
}
</style>
