import { app, dialog } from "electron";
import { startApplication } from "./application";

// No top-level await: Electron becomes ready only after this module has finished.
startApplication(process.argv).catch((error: Error) => {
  dialog.showErrorBox("Vena cannot start", error.message);
  app.exit(1);
});
