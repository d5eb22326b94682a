export { RULES } from "./formats.ts";
export * from "./public.ts";
export { checkOutline, ignoredFields, sizeIn } from "./read/instance.ts";
export { parseChecked } from "./read/json.ts";
export type { TopologyFormat, TopologyVerdict } from "./topology/index.ts";
// Within rookcut, a plan may have either format.
export type { PlanVerdict } from "./verdict.ts";
export { sharedVerifier } from "./verify.ts";
