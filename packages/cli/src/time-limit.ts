import { runInNewContext } from "node:vm";
import { NotFoundError } from "@rookcut/common";
import { LATEST_MS } from "@rookcut/solvers";

/** The `--time-limit` of a command. It starts on first use, so waiting for input does not count. */
export class TimeLimit {
  readonly seconds: number;
  #since: number | undefined;

  constructor(seconds = Infinity) {
    this.seconds = seconds;
  }

  get since(): number {
    this.#since ??= Date.now();
    return this.#since;
  }

  get secondsLeft(): number {
    return this.seconds - (Date.now() - this.since) / 1000;
  }

  /** Runs code that knows of no clock, and ends it wherever it is once the limit is well past. */
  interrupting<T>(doing: string, work: () => T): T {
    const timeout = Math.max(Math.ceil(1000 * this.secondsLeft + LATEST_MS), 1);
    if (timeout >= 2 ** 32) return work();
    try {
      return runInNewContext("work()", { work }, { timeout, displayErrors: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      throw new NotFoundError(`the time limit of ${this.seconds} s passed while ${doing}`);
    }
  }
}
