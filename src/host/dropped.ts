declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    venaOpenDropped?: (file: File) => boolean;
  }
}

/** Whether the shell knows where a dropped project or case lies. If so it follows with `openRequested`. */
export const openFromDisk = (file: File): boolean => window.venaOpenDropped?.(file) ?? false;
