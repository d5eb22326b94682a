// What the searches for a division add to a task and to its answer.
import { type Method, NotFoundError } from "@rookcut/common";
import { LimitReached, type StepCounter } from "../core/run/budget.ts";
import type { Found, Task } from "../core/run/task.ts";

export interface DivisionTask extends Task {
  /** One for the whole call, so that the parts of a reduction add up. */
  readonly counter: StepCounter;
}

/** What a long loop needs: the clock to look at, and the count of its steps. */
export type Meters = Pick<DivisionTask, "budget" | "counter">;

/** A fair division, and how it was found. */
export interface Solution extends Found {
  readonly method: Method;
  /** One sentence on what promised success. */
  readonly guarantee: string;
}

/** Runs a search, and adds its guarantee to the result, or to the error if it meets a limit. */
export async function withGuarantee<T>(
  guarantee: string,
  search: () => Promise<T>,
): Promise<T & { guarantee: string }> {
  try {
    return { ...(await search()), guarantee };
  } catch (error) {
    throw explained(error, guarantee);
  }
}

/** The same error, with a sentence added if it is that of a limit. */
export function explained(error: unknown, sentence: string): unknown {
  return error instanceof LimitReached ? new NotFoundError(`${error.message} ${sentence}`) : error;
}
