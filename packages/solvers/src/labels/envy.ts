import { Rational } from "@rookcut/common";
import { type Assignments, assignAll } from "../cake/assignment.ts";
import type { Setting } from "./panel.ts";

/** In group g she envies by `gaps[g] / scale`. Without a gap, no epsilon makes her accept it. */
export interface Envy {
  readonly gaps: readonly (bigint | undefined)[];
  readonly scale: bigint;
}

export function envyOf(worth: readonly bigint[], scale: bigint): Envy {
  const most = worth.reduce((a, b) => (a > b ? a : b));
  return { gaps: worth.map((own) => (scale === 0n ? 0n : most - own)), scale: scale || 1n };
}

export interface Settlement {
  readonly epsilon: Rational;
  readonly assignments: Assignments;
}

/** The least epsilon at which Lemma 4's assignments exist, unless that is more than `atMost`. */
export function leastEnvy(
  envies: readonly (Envy | undefined)[],
  { groups, sizes }: Setting,
  atMost?: Rational,
): Settlement | undefined {
  const settle = (epsilon: Rational) => {
    const choices = envies.map((envy) => envy && accepted(envy, epsilon));
    const assignments = assignAll(choices, groups, sizes);
    return assignments && { epsilon, assignments };
  };
  let best = atMost && settle(atMost);
  if (atMost && !best) return undefined;

  // The answer is one of the gaps. Selection finds it without sorting or reducing them all.
  let open: Share[] = [[0n, 1n]];
  for (const envy of envies) {
    for (const gap of envy?.gaps ?? []) if (envy && gap) open.push([gap, envy.scale]);
  }
  if (atMost) open = open.filter((share) => compare(share, atMost) < 0);
  while (open.length > 0) {
    const epsilon = Rational.of(...open[open.length >> 1]);
    const settled = settle(epsilon);
    best = settled ?? best;
    open = open.filter((share) => compare(share, epsilon) === (settled ? -1 : 1));
  }
  return best;
}

function accepted({ gaps, scale }: Envy, { numerator, denominator }: Rational): number[] {
  const slack = (numerator * scale) / denominator;
  const groups: number[] = [];
  for (let g = 0; g < gaps.length; g++) if ((gaps[g] ?? Infinity) <= slack) groups.push(g);
  return groups;
}

type Share = readonly [gap: bigint, scale: bigint];

function compare([gap, scale]: Share, { numerator, denominator }: Rational): number {
  const difference = gap * denominator - numerator * scale;
  return difference > 0n ? 1 : difference < 0n ? -1 : 0;
}
