import { InputError } from "../../solver/errors";

/** A value, or the mistake in the user's input that prevents it. */
export function orMistake<Value>(compute: () => Value): Value | InputError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
