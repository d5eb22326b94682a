export type { AnyVerdict } from "./any-verdict.ts";
export { type PreferenceVerdict, verifyPreferences } from "./preferences/index.ts";
export { UnreadableError } from "./read/errors.ts";
export { parseJson } from "./read/json.ts";
export type {
  ConnectivityVerdict,
  HomologyVerdict,
  ShellingVerdict,
  SphereMapVerdict,
} from "./topology/index.ts";
export type {
  AgentReport,
  AimBounds,
  BoundReason,
  Claim,
  Comparison,
  Failure,
  Plan1Verdict as PlanVerdict,
  PlanVerdict as AnyPlanVerdict,
  Rule,
  Verdict,
} from "./verdict.ts";
export { type VerifyOptions, verify, verifyAny } from "./verify.ts";
export { type Containment, checkLemma8, type Lemma8 } from "./witness/lemma8.ts";
