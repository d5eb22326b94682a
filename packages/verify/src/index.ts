export * from "./public.ts";
export { checkOutline, ignoredFields, sizeIn } from "./read/instance.ts";
export { parseChecked } from "./read/json.ts";
export { RULES } from "./verdict.ts";
export { type AnyVerdict, GIVEN_INSTANCE, sharedVerifier } from "./verify.ts";
