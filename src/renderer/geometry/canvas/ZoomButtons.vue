<script setup lang="ts">
import { Focus, Maximize, ZoomIn, ZoomOut } from "lucide-vue-next";
import IconButton from "../../controls/IconButton.vue";
import { useCamera } from "./camera";
import { useLetterKeys } from "./keys";

const camera = useCamera();
const zoomIn = (): void => camera.zoom(1.5);
const zoomOut = (): void => camera.zoom(1 / 1.5);
useLetterKeys({ "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: camera.frameRegion, 1: camera.frameWhole });
</script>

<template>
  <div class="row zoom">
    <IconButton :icon="ZoomOut" label="Zoom out" shortcut="−" @click="zoomOut" />
    <IconButton :icon="ZoomIn" label="Zoom in" shortcut="+" @click="zoomIn" />
    <IconButton :icon="Focus" label="Frame the region of interest" shortcut="0" @click="camera.frameRegion" />
    <IconButton :icon="Maximize" label="Frame the whole shape" shortcut="1" @click="camera.frameWhole" />
  </div>
</template>

<style scoped>
.zoom {
  gap: 4px;
  margin-left: auto;
}
</style>
