<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from "vue";
import ItemList from "../controls/ItemList.vue";
import ModalDialog from "../controls/ModalDialog.vue";
import SearchField from "../controls/SearchField.vue";
import { matches } from "../controls/search";
import { useWorkbench } from "../state/workbench";
import "./manual.css";
import { PAGES, resolveLink } from "./pages";
import { renderPage } from "./render";

const workbench = useWorkbench();
const article = useTemplateRef("article");
const query = ref("");

const page = computed(() => PAGES.find(({ path }) => path === workbench.helpPage) ?? PAGES[0]);
const groups = computed(() => {
  const found = PAGES.filter(({ source }) => matches(source, query.value));
  return [...new Set(found.map(({ group }) => group))].map((name) => ({
    name,
    items: found.filter(({ group }) => group === name).map(({ path, title }) => ({ value: path, label: title })),
  }));
});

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
</script>

<template>
  <ModalDialog title="Manual" :width="1120" flush>
    <div class="help">
      <nav class="stack" aria-label="Pages">
        <SearchField v-model="query" label="Search the manual" autofocus />
        <template v-for="{ name, items } in groups" :key="name">
          <h3 class="muted">{{ name }}</h3>
          <ItemList :label="name" :items :model-value="page.path" @update:model-value="workbench.helpPage = $event!" />
        </template>
        <p v-if="groups.length === 0" class="muted">No page has these words.</p>
      </nav>
      <article ref="article" class="manual" tabindex="0" :aria-label="page.title" @click="follow" />
    </div>
  </ModalDialog>
</template>

<style scoped>
.help {
  display: grid;
  grid-template: minmax(0, 1fr) / 256px minmax(0, 1fr);
  height: min(900px, 100vh - 96px);
}

nav {
  padding: var(--gutter) 16px;
  overflow: auto;
  border-right: 1px solid var(--border);
}

h3 {
  margin-top: 8px;
  font-size: var(--text-small);
}
</style>
