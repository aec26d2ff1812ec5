import { CircleDot, FoldHorizontal, FoldVertical, MousePointer2, Shrink } from "lucide-vue-next";
import type { Component } from "vue";
import type { Controls, MeshTool } from "./tools";

interface ToolEntry {
  name: MeshTool;
  title: string;
  key: string;
  icon: Component;
  needs?: keyof Controls;
}

const TOOLS: ToolEntry[] = [
  { name: "select", title: "Select", key: "V", icon: MousePointer2 },
  { name: "refinement", title: "Refinement point", key: "R", icon: CircleDot, needs: "refinements" },
  { name: "xi", title: "Attraction line across the flow", key: "X", icon: FoldHorizontal, needs: "grid" },
  { name: "eta", title: "Attraction line along the flow", key: "E", icon: FoldVertical, needs: "grid" },
  { name: "point", title: "Attraction point", key: "P", icon: Shrink, needs: "grid" },
];

export const TOOL_KEYS = TOOLS.map(({ key }) => key);

export const toolsFor = (controls: Controls): ToolEntry[] => TOOLS.filter(({ needs }) => !needs || controls[needs]);
