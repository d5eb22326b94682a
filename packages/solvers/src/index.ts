export { type ExactNumber, InputError, NotFoundError } from "@rookcut/common";
export type { Controls, Progress } from "./budget.ts";
export { divisionAt, type Encoding } from "./cake/division.ts";
export { normalizeInstance } from "./cake/read-instance.ts";
export type {
  Certificate,
  Claim,
  Clock,
  Division,
  Instance,
  Method,
  SearchRecord,
} from "./formats.ts";
export { METHODS } from "./formats.ts";
export { LIMITS } from "./limits.ts";
export type { SolveOptions } from "./options.ts";
export * from "./preferences/index.ts";
export { equalSlots, solve } from "./solve.ts";
