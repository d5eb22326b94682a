import type { ExactNumber } from "@rookcut/common";

/** A problem as users write it; docs/formats.md is the specification. */
export interface Instance<N = ExactNumber> {
  format?: string;
  /** Defaults to one group for each agent. */
  groups?: number;
  layers: readonly string[];
  /** The increasing boundaries of the time cells. */
  time: readonly N[];
  /** `values[layer][cell]` is her total for the cell. The birthday agent needs none. */
  agents: readonly { name: string; values?: readonly (readonly N[])[] }[];
  /** Present when `time` counts minutes from midnight of the first day. */
  clock?: Clock;
}

export interface Clock {
  /** A date (`2026-03-28`), a weekday (`Monday`), or null where only times of day were given. */
  firstDay: string | null;
}

export interface Claim {
  fairness: "envy-free" | "proportional";
  epsilon: string;
  contiguous: boolean;
  birthday: string | null;
  sizes: number[] | null;
  equalLength: boolean;
}

/** `division[group][layer]` is a list of intervals. */
export type Division<N = string> = [from: N, to: N][][][];

/** The searches that `solve` offers. */
export const METHODS = ["pivot", "walk", "scan", "two-knives"] as const;

export type Method = (typeof METHODS)[number];

/** How a division was found. The verifier neither needs nor checks this. */
export interface SearchRecord {
  method: Method;
  /** One sentence: what promises that this search succeeds, or that nothing does. */
  guarantee: string;
  seed: number;
  pivots?: number;
  queries?: number;
}

export interface Certificate {
  format: "rookcut-certificate/1";
  instance: Instance<string> & { groups: number };
  claim: Claim;
  division: Division;
  assignment: number[] | null;
  birthdayAssignments: number[][] | null;
  witness: object | null;
  search?: SearchRecord;
}
