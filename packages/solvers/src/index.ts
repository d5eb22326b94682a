export { type Host, LATEST_MS } from "./budget.ts";
export { checkSize, InstanceError } from "./cake/read-instance.ts";
export type { Job, Reply } from "./jobs.ts";
export { advise } from "./plan/loosen.ts";
export * from "./public.ts";
export { runJob } from "./run-job.ts";
export { solveWithBaseline } from "./solve.ts";
