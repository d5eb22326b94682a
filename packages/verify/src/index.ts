export * from "./public.ts";
export { ignoredFields } from "./read/instance.ts";
export { RULES } from "./verdict.ts";
export { type AnyVerdict, GIVEN_INSTANCE, sharedVerifier } from "./verify.ts";
