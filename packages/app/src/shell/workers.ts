import { InputError } from "@rookcut/common";
import type { Input, JobName, Output } from "../jobs/index.ts";
import type { Reply, Report } from "../jobs/protocol.ts";

const idle: Worker[] = [];
let address: string | undefined;

/** A page at a `file:` address may start a worker only from a blob. */
function start(): Worker {
  const source = () => document.getElementById("worker")?.textContent ?? "";
  address ??= URL.createObjectURL(new Blob([source()], { type: "text/javascript" }));
  return new Worker(address);
}

/** The workers' code is most of the file. It comes last, so that the page is drawn before it is read. */
const loaded = new Promise((done) => addEventListener("DOMContentLoaded", done));

/** Loads a worker while the user is still reading. */
export async function warmUp(): Promise<void> {
  await loaded;
  await new Promise((done) => setTimeout(done));
  if (address) return;
  const worker = start();
  // One that failed to load would never answer. The next fails too, and its job says why.
  worker.onerror = () => idle.pop();
  idle.push(worker);
}

/** Runs a job in a worker that has no other. The signal ends that worker, and the job with it. */
export async function call<Name extends JobName>(
  name: Name,
  input: Input<Name>,
  signal: AbortSignal,
  onProgress: Report,
): Promise<Output<Name>> {
  await loaded;
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const worker = idle.pop() ?? start();
    const stop = (reason: unknown) => {
      worker.terminate();
      reject(reason);
    };
    const onAbort = () => stop(signal.reason);
    signal.addEventListener("abort", onAbort);
    worker.onerror = ({ message }) =>
      stop(new InputError(message ?? "The browser stopped the work."));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) return onProgress(data.progress);
      signal.removeEventListener("abort", onAbort);
      idle.push(worker);
      if ("problem" in data) reject(new InputError(data.problem));
      else resolve(data.result as Output<Name>);
    };
    worker.postMessage({ name, input });
  });
}
