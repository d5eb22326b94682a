export { UnreadableError } from "./errors.ts";
export { parseJson } from "./json.ts";
export { type PreferenceVerdict, verifyPreferences } from "./preferences/index.ts";
export type { AgentReport, Claim, Failure, Rule, Verdict } from "./verdict.ts";
export { type VerifyOptions, verify } from "./verify.ts";
export { type Containment, checkLemma8, type Lemma8 } from "./witness/lemma8.ts";
