export { UnreadableError } from "./errors.ts";
export { parseJson } from "./json.ts";
export type { AgentReport, Claim, Failure, Rule, Verdict } from "./verdict.ts";
export { type VerifyOptions, verify } from "./verify.ts";
