// How the step on show takes part in actions of the whole window.
import { onScopeDispose, shallowReactive } from "vue";
import type { FileContent } from "../../host/api";

interface Hooks {
  /** File > Export. */
  export(): unknown;
  /** A dropped file that is no project, case, drawing or mesh. */
  drop(file: FileContent): unknown;
}

export const hooks = shallowReactive<Partial<Hooks>>({});

/** Handles an action for as long as the calling component is mounted. */
export function useHook<Name extends keyof Hooks>(name: Name, handler: Hooks[Name]): void {
  hooks[name] = handler;
  onScopeDispose(() => hooks[name] === handler && delete hooks[name]);
}
