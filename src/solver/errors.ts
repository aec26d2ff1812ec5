/** A fault in what the user gave us. It is shown as its message alone, and the command line exits with status 2. */
export class InputError extends Error {
  override readonly name = "InputError";

  /** @param path the field at fault, such as `fluid.viscosity`, or a file and line; it opens the message. */
  constructor(
    readonly problem: string,
    readonly path?: string,
  ) {
    super(path ? `${path}: ${problem}` : problem);
  }
}
