export const IPC_CHANNEL = "vena";
