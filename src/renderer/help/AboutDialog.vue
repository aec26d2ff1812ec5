<script setup lang="ts">
import ModalDialog from "../controls/ModalDialog.vue";
import logo from "../shell/logo.svg";
import { useFiles } from "../state/files";

const files = useFiles();
</script>

<template>
  <ModalDialog title="About Vena">
    <div class="row about">
      <img :src="logo" alt="" width="56" height="56" />
      <div class="stack">
        <strong>Vena {{ files.session?.version }}</strong>
        <p>A workbench for two-dimensional laminar flow of Newtonian, shear-thinning and viscoelastic fluids.</p>
        <p class="muted">Free software under the MIT licence. It makes no network request.</p>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.about {
  align-items: flex-start;
  gap: 16px;
}
</style>
