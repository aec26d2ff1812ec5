import type { Component } from "vue";

/** One entry of a select, list, menu, tab bar or segmented control. */
export interface Choice<Value extends string | number = string> {
  value: Value;
  label: string;
  /** Quieter text beside the label. */
  detail?: string;
  icon?: Component;
  disabled?: boolean;
}
