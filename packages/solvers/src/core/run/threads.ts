// What passes between a search and the threads that the command lends it.
import type { Cake } from "../cake/cake.ts";

/** A part of a search, as plain data. Its result depends on nothing but this and the task. */
export interface JobRequest {
  readonly kind: string;
}

/** What crosses to another thread. Classes lose their methods on the way; `runJob` restores them. */
export interface Job {
  readonly task: {
    readonly cake: Cake;
    readonly groups: number;
    readonly sizes: readonly number[] | undefined;
    readonly seed: number;
  };
  readonly request: JobRequest;
}

export interface Reply {
  readonly result: unknown;
  /** The pivots that it took. */
  readonly steps: number;
}

/** Threads that each answer a job with `runJob`. The command lends them; the library starts none. */
export interface Threads {
  readonly count: number;
  /** Once the signal is aborted, this stops the work and rejects. */
  run(job: Job, signal: AbortSignal): Promise<Reply>;
}
