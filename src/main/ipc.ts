export const IPC_CHANNEL = "vena";

/** Carries the path of a dropped file. Only the preload script writes to it, so the page cannot name a file. */
export const DROP_CHANNEL = "vena:dropped";
