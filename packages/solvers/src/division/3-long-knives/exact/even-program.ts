// The linear program that places long knives exactly, once each is confined to a part of one cell.
import { list } from "@rookcut/common";
import type { Cake } from "../../../core/cake/cake.ts";
import type { Owners } from "../../../core/cake/division.ts";
import { DualSimplex } from "../../../core/linear/dual-simplex.ts";
import { difference } from "../../../core/linear/form.ts";
import { type End, Region } from "../../../core/linear/region.ts";

/** Unknown k is the part of its range that lies before knife k, for k from 1 to q − 1. */
export function longKnifeRegion(
  { time }: Cake,
  owners: Owners,
  rangeOf: (knife: number) => Omit<End, "unknown">,
): Region {
  const q = owners.length;
  const knives = list(q + 1, (k): End => {
    if (k > 0 && k < q) return { unknown: k, ...rangeOf(k) };
    const fixed = time[k === 0 ? 0 : time.length - 1];
    return { unknown: 0, low: fixed, high: fixed };
  });
  const ends = list(2 * q, (end) => knives[(end + 1) >> 1]);
  return new Region(time, q, owners, ends);
}

/** Keeps the knives in their cells and in order, and minimises the longest slot less the shortest. */
export function evenProgram(region: Region): DualSimplex {
  const { times, unknowns } = region;
  const program = new DualSimplex([...list(unknowns, () => 0n), 1n, 1n]);
  const span = times[times.length - 1][1][0] - times[0][0][0];
  for (const bound of region.bounds()) program.require(bound);
  for (const [from, to] of times) {
    const length = difference(to, from);
    // The two further unknowns bound how far a slot is above and below the mean, times q.
    const excess = length.map((entry, k) => entry * BigInt(times.length) - (k === 0 ? span : 0n));
    program.require(length);
    program.require([...excess.map((entry) => -entry), 1n, 0n]);
    program.require([...excess, 0n, 1n]);
  }
  return program;
}
