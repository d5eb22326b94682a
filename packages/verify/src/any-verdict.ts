// These types are published, so they are not derived from the checkers, whose own types are not.
import type { TopologyVerdict } from "./topology/index.ts";
import type { PlanVerdict, Verdict } from "./verdict.ts";

/** The verdict on a file of any format. Later releases add formats, and so members. */
export type AnyVerdict =
  (Verdict & { format: "rookcut-certificate/1" }) | PlanVerdict | TopologyVerdict;

export type Format = AnyVerdict["format"];

/** The verdict on a file of this format. A format of type `any` is taken for a division or a plan. */
export type VerdictOf<F extends Format> = unknown extends F
  ? Verdict
  : F extends PlanVerdict["format"]
    ? PlanVerdict & { format: F }
    : F extends Verdict["format"]
      ? Verdict
      : Extract<AnyVerdict, { format: F }>;
