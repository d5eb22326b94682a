// Speculative work on other threads, which makes a search faster and never changes its result.
import type { StepCounter } from "./budget.ts";
import type { Task } from "./task.ts";
import type { JobRequest, Reply } from "./threads.ts";

/** Between checkpoints while a reply is awaited. Less notices a time limit sooner. */
const WAIT_MS = 50;

/**
 * Lets other threads work on the requests that a search expects to make. The search still takes
 * its results one by one and in its own order, so it ends the same with any number of threads.
 */
export class Jobs {
  readonly #task: Task;
  readonly #checkpoint: () => Promise<void>;
  readonly #counter: StepCounter | undefined;
  readonly #started = new Map<string, { reply: Promise<Reply>; controller: AbortController }>();

  /** `checkpoint` is called now and then while a result is awaited. Its steps go to `counter`. */
  constructor(task: Task, checkpoint: () => Promise<void>, counter?: StepCounter) {
    this.#task = task;
    this.#checkpoint = checkpoint;
    this.#counter = counter;
  }

  /** Starts as many of these as there are cores, less those that are `kept`, and stops all others. */
  expect(requests: Iterable<JobRequest>, kept = 0): void {
    const { cake, groups, sizes, seed, threads } = this.#task;
    if (!threads || threads.count < 2) return;
    const wanted = new Map<string, JobRequest>();
    for (const request of requests) {
      wanted.set(keyOf(request), request);
      if (wanted.size === threads.count - kept) break;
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
        if (this.#counter) this.#counter.steps += reply.steps;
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
