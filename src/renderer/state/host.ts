import { connectHost } from "../../host/client";

/** The one connection to the computer. */
export const host = connectHost();
