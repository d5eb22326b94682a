// The clock of a call: its time limit, its cancellation and its reports of progress.
import { NotFoundError, option, quote, refuse } from "@rookcut/common";
import type { Threads } from "./threads.ts";

export interface Progress {
  /** What the search is doing, in a few words. */
  stage: string;
  /** Pivots or queries so far. */
  steps: number;
  seconds: number;
}

export interface Controls {
  /** Seconds after which the search gives up with a `NotFoundError`. */
  timeLimit?: number;
  /** Cancels the search, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called about twenty times a second. */
  onProgress?: (progress: Progress) => void;
}

/** What the command adds to the options of a call. */
export interface Host {
  /** Other threads that it lends. They change when a result comes, and never what it is. */
  threads?: Threads;
  /** When the time limit began, if before the call, as `Date.now()` gives it. */
  since?: number;
  /** Whether the instance may be overwritten, which saves a copy of all its values. */
  inPlace?: boolean;
}

/** A computation that pauses often, so that whoever runs it can look at the clock. */
export type Steps<T> = Generator<undefined, T, undefined>;

/** Runs the steps with no pause. */
export function finish<T>(steps: Steps<T>): T {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** The pivots or queries of a search so far. Unlike the clock, this count may steer it. */
export interface StepCounter {
  steps: number;
}

/** A search met one of its limits. Whoever started it can add what was promised. */
export class LimitReached extends NotFoundError {
  /** @example new LimitReached("the limit of 500 queries") */
  constructor(limit: string) {
    super(`no division was found within ${limit}.`);
  }
}

/** Between checkpoints. Less answers a signal sooner, but each checkpoint waits for a timer. */
const CHECKPOINT_MS = 50;
/** How long after the time limit the best result so far may still be improved. */
const GRACE_MS = 200;
/** How long after it the work that must come before any result may go on. */
export const LATEST_MS = 600;

/** The clock of one call. It can stop a search, but never steers one: results depend on no timing. */
export class Budget {
  readonly #controls: Controls;
  readonly #counter: Readonly<StepCounter>;
  readonly #start: number;
  /** When the search should end: at the limit, or before. */
  #deadline: number;
  readonly #limit: number;
  #readingMs = 0;
  #nextCheckpoint = Date.now() + CHECKPOINT_MS;

  /** `counter` is only read, for the reports of progress. */
  constructor(controls: Controls & Host, counter: Readonly<StepCounter> = { steps: 0 }) {
    const { timeLimit = Infinity, signal } = controls;
    if (typeof timeLimit !== "number" || !(timeLimit > 0)) {
      refuse(
        option("timeLimit"),
        `expected a positive number of seconds, but found ${quote(timeLimit)}`,
      );
    }
    signal?.throwIfAborted();
    this.#controls = controls;
    this.#counter = counter;
    this.#start = controls.since ?? Date.now();
    this.#limit = this.#start + 1000 * timeLimit;
    this.#deadline = this.#limit;
  }

  /** A clock for one stage of the call, which has this part of the time that is left. */
  part(part: number): Budget {
    const stage = new Budget({ ...this.#controls, since: this.#start }, this.#counter);
    stage.#deadline = Math.min(Date.now() + 1000 * part * this.secondsLeft, this.#deadline);
    stage.#readingMs = this.#readingMs;
    return stage;
  }

  /** Notes that the instance has been read, which says how long verifying it will take. */
  noteRead(): void {
    this.#readingMs = Date.now() - this.#start;
  }

  /**
   * For a search that uses all its time: ends it soon enough to value, verify and print the result.
   * That takes about twice as long as reading and a first valuation, but gets at most half the time.
   */
  reserve(valuingMs: number): void {
    const ms = Math.min(2 * (this.#readingMs + valuingMs), (this.#limit - Date.now()) / 2);
    this.#deadline = Math.min(this.#deadline, this.#limit - Math.max(ms, 0));
  }

  get timed(): boolean {
    return this.#deadline < Infinity;
  }

  get secondsLeft(): number {
    return (this.#deadline - Date.now()) / 1000;
  }

  /** Whether even the work that finishes a result should stop short. */
  get overdue(): boolean {
    return Date.now() >= this.#deadline + GRACE_MS;
  }

  /** For long work that has no checkpoints: throws once the time limit is well past. */
  stopIfLate(): void {
    if (Date.now() >= this.#limit + LATEST_MS) throw this.#timedOut();
  }

  /** Whether it is time to call `checkpoint`. */
  get due(): boolean {
    return Date.now() >= Math.min(this.#nextCheckpoint, this.#deadline);
  }

  /** Reports progress, lets timers and signals run, and throws if the search must stop. */
  async checkpoint(stage: string): Promise<void> {
    const { onProgress, signal } = this.#controls;
    onProgress?.({ stage, steps: this.#counter.steps, seconds: (Date.now() - this.#start) / 1000 });
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    if (Date.now() >= this.#deadline) throw this.#timedOut();
    this.#nextCheckpoint = Date.now() + CHECKPOINT_MS;
  }

  /** Runs the steps, with a checkpoint whenever one is due. */
  async run<T>(stage: string, steps: Steps<T>): Promise<T> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      if (this.due) await this.checkpoint(stage);
    }
  }

  #timedOut(): LimitReached {
    return new LimitReached(`the time limit of ${this.#controls.timeLimit} s`);
  }
}
