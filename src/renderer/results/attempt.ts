import { InputError } from "../../solver/errors";

/** What was made, or why it could not be. */
export type Attempt<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

export function attempt<Value>(make: () => Value): Attempt<Value> {
  try {
    return { value: make() };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}
