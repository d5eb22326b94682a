import { JOBS, type JobName } from "./jobs/index.ts";
import { problemOf } from "./jobs/notices.ts";
import type { Reply } from "./jobs/protocol.ts";

// A page served over plain http lacks this. ical-generator calls it for ids that we then replace.
crypto.randomUUID ??= () => "0-0-0-0-0";

/** Each report makes the page draw itself again. */
const PROGRESS_MS = 400;

const send = (reply: Reply) => self.postMessage(reply);

self.onmessage = async ({ data }: MessageEvent<{ name: JobName; input: never }>) => {
  let due = 0;
  const report = (progress: string) => {
    if (Date.now() < due) return;
    due = Date.now() + PROGRESS_MS;
    send({ progress });
  };
  try {
    send({ result: await JOBS[data.name](data.input, report) });
  } catch (error) {
    send({ problem: problemOf(error) });
  }
};
