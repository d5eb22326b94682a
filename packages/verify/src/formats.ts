// The one list of what the verifier reads. A new format is a row here.
import type { AnyVerdict, Format } from "./any-verdict.ts";
import { verifyCertificate } from "./certificate/index.ts";
import { planRules, verifyPlan } from "./plan/index.ts";
import type { Fields } from "./read/fields.ts";
import type { Instance, InstanceReader } from "./read/instance.ts";
import { TOPOLOGY_FORMATS } from "./topology/index.ts";
import { CERTIFICATE_RULES } from "./verdict.ts";

interface FormatEntry {
  /** What its failures may name. test/false has a file that breaks each. */
  readonly rules: readonly string[];
  /** Whether the file holds an instance, which can be compared with a given one. */
  readonly hasInstance: boolean;
  check(file: Fields, given: Instance | undefined, readOwn?: InstanceReader): AnyVerdict;
}

export const FORMATS = {
  "rookcut-certificate/1": {
    rules: CERTIFICATE_RULES,
    hasInstance: true,
    check: verifyCertificate,
  },
  "rookcut-plan/1": { rules: planRules(1), hasInstance: true, check: verifyPlan },
  "rookcut-plan/2": { rules: planRules(2), hasInstance: true, check: verifyPlan },
  ...TOPOLOGY_FORMATS,
} as const satisfies Record<Format, FormatEntry>;

/** The rules of each format. */
export const RULES = Object.fromEntries(
  Object.entries(FORMATS).map(([format, { rules }]) => [format, rules]),
) as { readonly [F in Format]: (typeof FORMATS)[F]["rules"] };
