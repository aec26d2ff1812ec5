/** Runs a job one at a time. However often it is asked for meanwhile, it then runs just once more. */
export function coalesced(job: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let state: "idle" | "running" | "wanted again" = "idle";
  async function run(): Promise<void> {
    state = "running";
    await job().catch(onError);
    const again = state !== "running";
    state = "idle";
    if (again) await run();
  }
  return () => (state === "idle" ? void run() : void (state = "wanted again"));
}
