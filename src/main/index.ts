import { app, dialog } from "electron";
import { startApplication } from "./application";

startApplication(process.argv).catch((error: Error) => {
  dialog.showErrorBox("Vena cannot start", error.message);
  app.exit(1);
});
