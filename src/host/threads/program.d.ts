/** See scripts/inline-program.mjs. */
declare module "*?program" {
  const source: string;
  export default source;
}
