import { Circle, createLucideIcon, MousePointer2, PenTool, Spline, Square } from "lucide-vue-next";
import type { Component } from "vue";
import { cornerTool } from "./corner";
import { bendTool, splitTool } from "./reshape";
import { selectTool } from "./select";
import { circleTool, rectangleTool } from "./shapes";
import type { Tool } from "./tool";

export type ToolName = "select" | "pen" | "rectangle" | "circle" | "bend" | "fillet" | "chamfer";

interface ToolEntry {
  title: string;
  key: string;
  icon: Component;
  grab: Tool;
  hint?: string;
  /** It can start on the empty page. */
  draws?: boolean;
}

const cornerIcon = (name: string, d: string): Component =>
  createLucideIcon(name, [
    ["path", { d, key: "cut" }],
    ["path", { d: "M3 3h.01", key: "corner" }],
  ]);

export const TOOLS: Record<ToolName, ToolEntry> = {
  select: { title: "Select", key: "V", icon: MousePointer2, grab: selectTool },
  pen: {
    title: "Pen",
    key: "P",
    icon: PenTool,
    grab: (geometry, pointer, settings) =>
      settings.combination === "subtract" ? splitTool(geometry, pointer, settings) : undefined,
    hint: "Click an edge to add a vertex, or elsewhere to draw a loop.",
    draws: true,
  },
  rectangle: {
    title: "Rectangle",
    key: "R",
    icon: Square,
    grab: rectangleTool,
    hint: "Drag from corner to corner.",
    draws: true,
  },
  circle: { title: "Circle", key: "O", icon: Circle, grab: circleTool, hint: "Drag from the centre.", draws: true },
  bend: { title: "Bend", key: "B", icon: Spline, grab: bendTool, hint: "Drag an edge into an arc." },
  fillet: {
    title: "Fillet",
    key: "F",
    icon: cornerIcon("fillet", "M3 21v-6A12 12 0 0 1 15 3h6"),
    grab: cornerTool("fillet"),
    hint: "Click a corner to round it, or drag from it.",
  },
  chamfer: {
    title: "Chamfer",
    key: "C",
    icon: cornerIcon("chamfer", "M3 21v-8L13 3h8"),
    grab: cornerTool("chamfer"),
    hint: "Click a corner to cut it off, or drag from it.",
  },
};
