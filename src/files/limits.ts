// Bounds on what is read, far above real use. Beyond them a file is refused before any work is done on it.
import { MEGABYTE } from "./text/limit";

export const MAXIMUM_CASE_BYTES = 20 * MEGABYTE;
/** Of any other file, and of a project once it is unzipped. */
export const MAXIMUM_FILE_BYTES = 1500 * MEGABYTE;
/** Of any one JSON entry of a project. */
export const MAXIMUM_JSON_BYTES = 250 * MEGABYTE;
export const MAXIMUM_NESTING = 32;
export const MAXIMUM_NAMED_RUNS = 200;
export const MAXIMUM_ZIP_ENTRIES = 2000;
export const MAXIMUM_PARTS = 10_000;

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE)} MB`;
