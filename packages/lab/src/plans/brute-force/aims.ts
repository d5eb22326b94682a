// What makes one plan better than another. An aim is a list of costs, compared in order.

/** How one agent would fare in one group, in integers that are comparable between agents. */
export interface Fare {
  readonly envy: bigint;
  readonly share: bigint;
  /** Null if she values nothing, which leaves her out of the unwanted time and the least share. */
  readonly unwanted: bigint | null;
  /** A share of her whole scale. */
  readonly whole: bigint;
}

/** A plan's cost is the sum, or the greatest, of its agents' costs. */
interface Part {
  readonly total: "sum" | "greatest";
  of(fare: Fare): bigint;
}

export type Aim = readonly Part[];
export type Cost = readonly bigint[];

const ENVY: Part = { total: "greatest", of: ({ envy }) => envy };

export const AIMS = {
  envy: [ENVY],
  wishes: [
    { total: "sum", of: ({ unwanted }) => unwanted ?? 0n },
    {
      total: "greatest",
      of: ({ unwanted, share, whole }) => (unwanted === null ? 0n : whole - share),
    },
    { total: "sum", of: ({ share, whole }) => whole - share },
    ENVY,
  ],
} satisfies Record<string, Aim>;

/** The cost of two sets of agents together. The second may be empty. */
export function combined(aim: Aim, a: Cost, b: Cost | undefined): Cost {
  if (!b) return a;
  return aim.map(({ total }, k) => (total === "sum" ? a[k] + b[k] : a[k] > b[k] ? a[k] : b[k]));
}

export function isLess(a: Cost, b: Cost): boolean {
  const k = a.findIndex((part, k) => part !== b[k]);
  return k >= 0 && a[k] < b[k];
}
