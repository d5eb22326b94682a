/** What a certificate says of its division, with the defaults filled in. */
export interface Claim {
  fairness: "envy-free" | "proportional";
  /** A share of each agent's scale, as an integer or `p/q`. */
  epsilon: string;
  contiguous: boolean;
  birthday: string | null;
  sizes: number[] | null;
  equalLength: boolean;
}

/** The rules of a certificate, in the order of docs/specification.md. */
export const CERTIFICATE_RULES = [
  "cover",
  "one-place",
  "contiguous",
  "equal-length",
  "sizes",
  "envy-free",
  "proportional",
  "birthday",
  "hall",
  "witness",
  "instance",
] as const;

/** A new format may add to these. */
export type Rule =
  | (typeof CERTIFICATE_RULES)[number]
  | "slots"
  | "length"
  | "step"
  | "break"
  | "fill"
  | "rota"
  | "meetings"
  | "places"
  | "open"
  | "cannot"
  | "pins"
  | "together"
  | "apart"
  | "lower-bound"
  | "aim-bounds";

export interface Failure {
  rule: Rule;
  /** One sentence. It quotes users' names, so escape it like any other text. */
  message: string;
  /** Who is treated unfairly; under `hall`, the agents of the obstruction. */
  agents?: string[];
  /** Counted from 0. Her own group, then the one she envies; or the groups that break the rule. */
  groups?: number[];
  /** The layers at fault, counted from 0. */
  layers?: number[];
  /** The time at fault, exactly. For a moment, both ends are equal. */
  during?: [from: string, to: string];
  /** By how much, exactly, as a share of her scale. */
  amount?: string;
}

/** How one agent fares. All figures are shares of her scale; the birthday agent has none. */
export interface AgentReport {
  name: string;
  /** Her group. With a birthday agent, each group that she is in for some case. */
  groups: number[];
  /** What her group's piece is worth to her, exactly, in her worst case. */
  share: string | null;
  /** `share` less the best other group's, or less her proportional share. Negative is envy. */
  margin: string | null;
  /** What each group's piece is worth to her, rounded for display. */
  shares: number[] | null;
}

/** How a file's own instance was compared with a given one. */
export interface Comparison {
  /** What was compared. All of these agree, unless the rule `instance` fails by the last one. */
  fields: ("layers" | "clock" | "time" | "agents" | "values" | "groups" | "closed")[];
  /** Differences that were let pass, a sentence each. */
  notes: string[];
}

export interface Verdict {
  format: "rookcut-certificate/1" | "rookcut-plan/1" | "rookcut-plan/2";
  /** Whether the claim holds. */
  ok: boolean;
  failures: Failure[];
  /** The places of the fields that were present and not checked, such as `instance.title`. */
  unchecked: string[];
  /** Null unless an instance was given. */
  compared: Comparison | null;
  claim: Claim;
  /** `division[group][layer]` in lowest terms and in order, without zero-length intervals. */
  division: [from: string, to: string][][][];
  /** As given, or as found where the certificate has none. */
  assignment: number[] | null;
  birthdayAssignments: (number[] | null)[] | null;
  /** The least epsilon at which these assignments are fair; null if there are none. */
  envy: string | null;
  /** The sum of the agents' `share`, rounded for display; null if there are no assignments. */
  totalShare: number | null;
  /** Worked out when first read. */
  readonly agents: AgentReport[];
}

/** How one agent fares in a plan. Her `margin` leaves out the groups that she cannot be in. */
export interface PlanAgentReport extends AgentReport {
  /** The group that she envies most, or null if she envies none. */
  envies: number | null;
  /** Whether no value of hers is positive. `unwanted` and `leastShare` then leave her out. */
  valuesNothing: boolean;
  /** The length of the parts of her meetings that she values at 0 or less, exactly. */
  unwanted: string;
}

/**
 * Its `claim` and `division` are those that the plan amounts to. The `division` is worked out when
 * first read. Past 256 groups or 2,000,000 agent–group pairs, each agent's `shares` is null.
 */
export interface PlanVerdict extends Verdict {
  format: "rookcut-plan/1" | "rookcut-plan/2";
  /**
   * As read, in lowest terms and with the defaults filled in. Null is no rule. The optional keys
   * are all there in a `rookcut-plan/2`, and none in a `rookcut-plan/1`.
   */
  rules: {
    slots: number;
    minSlot: string | null;
    maxSlot: string | null;
    step: string | null;
    break: string;
    fill: boolean;
    closed: [from: string, to: string][];
    sizes: number[] | null;
    together: string[][];
    apart: string[][];
    /** By the name of the layer, for those that have a rule. */
    activities?: Record<
      string,
      {
        max: number | null;
        min: number | null;
        open: [from: string, to: string][] | null;
        runs: number | null;
        required: boolean;
      }
    >;
    meetings?: [least: number, most: number] | null;
    repeats?: number;
    cannot?: { agent: string; layer?: string; time?: [from: string, to: string] }[];
    pins?: { agent: string; layer?: string; slot?: number; group?: number }[];
  };
  groupNames: string[] | null;
  slots: [from: string, to: string][];
  /** `rota[group][slot]` is a layer, or null where the group is free. */
  rota: (number | null)[][];
  assignment: number[];
  /** The sum of the agents' `unwanted`, exactly, in the instance's units. */
  unwanted: string;
  /** The least `share` of an agent who values something; null if nobody does. */
  leastShare: string | null;
  readonly agents: PlanAgentReport[];
  /** If proved: no plan of this instance under these rules has less envy. */
  lowerBound: string | null;
  /** What the proof of a positive `lowerBound` relies on. */
  boundReason: BoundReason | null;
  /** Null unless the plan holds and has `aimBounds`. */
  aimBounds: AimBounds | null;
}

/**
 * What is proved of all plans of this instance with these rules and these slots. Each figure is
 * exact, or null if the file claims none. A plan is best on an aim if its own figure is the bound.
 */
export interface AimBounds {
  /** Whether the rules allow no other slots, so that the bounds hold for every plan. */
  anySlots: boolean;
  /** None has less unwanted time, in the instance's units. */
  unwanted: string | null;
  /** None with at most this plan's unwanted time has a higher least share. */
  leastShare: string | null;
  /** None with at most this plan's unwanted time, and at least its least share, has a higher total. */
  totalShare: string | null;
  /** By at most this much does `totalShare` exceed this plan's total. At 0 that total is the best. */
  totalShareGap: string | null;
}

/** The verdict on a `rookcut-plan/1`. It is published as `PlanVerdict`, which was released with this format. */
export interface Plan1Verdict extends PlanVerdict {
  format: "rookcut-plan/1";
}

export interface BoundReason {
  /** In every plan one of these agents envies by at least the bound, whatever the others value. */
  agents: string[];
  /**
   * If set: whatever the slots and the rota, each of them envies by at least the bound outside at
   * most so many groups, which have at most so many seats for them.
   */
  crowd: { groups: number; seats: number } | null;
  /** If set, they value nothing but this layer between these times, and dislike nothing. */
  valued: { layer: string; from: string; to: string } | null;
}
