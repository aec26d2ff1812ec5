<script setup lang="ts">
import { MENUS } from "../../host/menu";
import ModalDialog from "../controls/ModalDialog.vue";
import { shortcutOf, spellKeys } from "../shell/keys";

const shortcuts = [
  ...MENUS.flatMap(({ groups }) => groups.flat()).map(({ label, command }) => [
    label.replace("…", ""),
    shortcutOf(command),
  ]),
  ["Go to a Step", spellKeys("Alt+1 to 6")],
  ["Accept What Was Typed", "Enter"],
  ["Take It Back", "Esc"],
  ["Nudge a Number", "↑ ↓"],
  ["Drawing Tools", "V P R O B F C"],
  ["Next Part, Previous Part", "] ["],
  ["Pan, Probe, Profile Line", "H P L"],
  ["Pan a Figure", "← ↑ → ↓"],
  ["Zoom In, Out, to Fit", "+ − 0"],
].filter(([, keys]) => keys);
</script>

<template>
  <ModalDialog title="Keyboard shortcuts" :width="620">
    <dl>
      <div v-for="[label, keys] in shortcuts" :key="label" class="row">
        <dt>{{ label }}</dt>
        <dd>
          <kbd>{{ keys }}</kbd>
        </dd>
      </div>
    </dl>
  </ModalDialog>
</template>

<style scoped>
dl {
  columns: 2;
  column-gap: 40px;
}

.row {
  justify-content: space-between;
  height: 28px;
}

kbd {
  padding: 2px 6px;
  border-radius: 4px;
  background: var(--surface-control);
}
</style>
