import type { Task } from "./task.ts";

/** A part of a search, as plain data. Its result depends on nothing but this and the task. */
interface JobRequest {
  readonly kind: string;
}

/** What crosses to another thread. Classes lose their methods on the way; `runJob` restores them. */
export interface Job {
  readonly task: Omit<Task, "budget">;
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

const WAIT_MS = 50;

/**
 * Lets other threads work on the requests that a search expects to make. The search still takes
 * its results one by one and in its own order, so it ends the same with any number of threads.
 */
export class Jobs {
  readonly #task: Task;
  readonly #checkpoint: () => Promise<void>;
  readonly #started = new Map<string, { reply: Promise<Reply>; controller: AbortController }>();

  /** `checkpoint` is called now and then while a result is awaited. */
  constructor(task: Task, checkpoint: () => Promise<void>) {
    this.#task = task;
    this.#checkpoint = checkpoint;
  }

  /** Starts as many of these as there are cores, less those that are `kept`, and stops all others. */
  expect(requests: Iterable<JobRequest>, kept = 0): void {
    const { cake, groups, sizes, seed, budget } = this.#task;
    const { threads } = budget;
    if (!threads || threads.count < 2) return;
    const wanted = new Map<string, JobRequest>();
    for (const request of requests) {
      if (wanted.set(keyOf(request), request).size === threads.count - kept) break;
    }
    for (const key of this.#started.keys()) if (!wanted.has(key)) this.#stop(key);
    for (const [key, request] of wanted) {
      if (this.#started.has(key)) continue;
      const controller = new AbortController();
      const job = { task: { cake, groups, sizes, seed }, request };
      const reply = threads.run(job, controller.signal);
      // An error counts only if the search comes to need this result.
      reply.catch(() => {});
      this.#started.set(key, { reply, controller });
    }
  }

  get idle(): boolean {
    return this.#started.size === 0;
  }

  /** From the thread that has the request, or else from `compute`. */
  async result<T>(request: JobRequest, compute: () => Promise<T>): Promise<T> {
    const key = this.idle ? "" : keyOf(request);
    const started = this.#started.get(key);
    if (!started) return compute();
    for (;;) {
      const pause = new Promise<void>((resume) => setTimeout(resume, WAIT_MS));
      const reply = await Promise.race([started.reply, pause]);
      if (reply) {
        this.#started.delete(key);
        this.#task.budget.steps += reply.steps;
        return reply.result as T;
      }
      await this.#checkpoint();
    }
  }

  cancel(): void {
    for (const key of this.#started.keys()) this.#stop(key);
  }

  #stop(key: string): void {
    this.#started.get(key)?.controller.abort();
    this.#started.delete(key);
  }
}

function keyOf(request: JobRequest): string {
  return JSON.stringify(request, (_, value) => (typeof value === "bigint" ? `${value}` : value));
}
