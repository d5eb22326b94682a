export { runJob } from "./api/run-job.ts";
export { solveWithBaseline } from "./api/solve.ts";
export { checkSize, InstanceError } from "./core/cake/read-instance.ts";
export { type Host, LATEST_MS } from "./core/run/budget.ts";
export type { Job, Reply } from "./core/run/threads.ts";
export { advise } from "./plan/advice.ts";
export * from "./public.ts";
