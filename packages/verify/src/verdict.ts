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

export type Rule =
  | "cover"
  | "one-place"
  | "contiguous"
  | "equal-length"
  | "sizes"
  | "envy-free"
  | "proportional"
  | "birthday"
  | "hall"
  | "instance"
  | "witness";

export interface Failure {
  rule: Rule;
  /** One sentence. It quotes users' names, so escape it like any other text. */
  message: string;
  /** Who is treated unfairly; under `hall`, the agents of the obstruction. */
  agents?: string[];
  /** Her own group, then the one she envies; under `hall`, the groups of the obstruction. */
  groups?: number[];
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

export interface Verdict {
  /** Whether the claim holds. */
  ok: boolean;
  failures: Failure[];
  claim: Claim;
  /** `division[group][layer]` in lowest terms and in order, without zero-length intervals. */
  division: [from: string, to: string][][][];
  /** As given, or as found where the certificate has none. */
  assignment: number[] | null;
  birthdayAssignments: (number[] | null)[] | null;
  /** The least epsilon at which these assignments are fair; null if there are none. */
  envy: string | null;
  /** Worked out when first read. */
  readonly agents: AgentReport[];
}
