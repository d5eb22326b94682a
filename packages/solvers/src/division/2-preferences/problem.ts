// The public types for preferences that are given as functions.
import type { ExactNumber } from "@rookcut/common";

/** A stretch of time, in floats for convenience and in fractions for exactness. */
export interface Interval {
  readonly from: number;
  readonly to: number;
  readonly exact: readonly [from: string, to: string];
}

/** What one group gets: for each layer its intervals, of which there may be none. */
export type Piece = readonly (readonly Interval[])[];

/** Preferences that only compare. They must be closed, but need not be monotone or hungry. */
export interface Choice {
  /** The index of the piece that she likes best, or of all of them if several tie. */
  choose(pieces: readonly Piece[]): Reply<number | readonly number[]>;
  /** Declares that she is monotone and hungry, which lets `auto` take `two-knives`. */
  readonly monotone?: boolean;
}

/** Preferences that put a number on each piece. They need not be additive. */
export interface Valuation {
  value(piece: Piece): Reply<ExactNumber>;
  /** Envy is a share of this; by default 1. It may be 0 only if she values all pieces alike. */
  readonly scale?: ExactNumber;
  /** Declares that no piece loses value by growing, which lets `auto` take `two-knives`. */
  readonly monotone?: boolean;
}

type Reply<T> = T | PromiseLike<T>;

/** Only the birthday agent may go without preferences. */
export type Agent = { readonly name: string } & Partial<Choice & Valuation>;

/** An instance whose preferences are functions. */
export interface Problem {
  /** Defaults to one group for each agent. */
  readonly groups?: number;
  readonly layers: readonly string[];
  /** The cake runs from the first of these to the last; by default from 0 to 1. */
  readonly time?: readonly ExactNumber[];
  readonly agents: readonly Agent[];
  /** The paper's K, if known: no valuation gains more of its scale than this per span of time. */
  readonly lipschitz?: ExactNumber;
}
