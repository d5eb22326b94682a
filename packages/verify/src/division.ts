import type { Fraction } from "mathjs";
import type { Division, Interval } from "./certificate.ts";
import { show } from "./errors.ts";
import { exact } from "./numbers.ts";
import type { Claim, Failure } from "./verdict.ts";

/** The rules that need no values: who is where, and when. */
export function* checkDivision(
  division: Division,
  layers: readonly string[],
  span: Interval,
  claim: Claim,
): Iterable<Failure> {
  yield* checkCover(division, layers, span);
  yield* checkOnePlace(division, layers);
  if (claim.contiguous) yield* checkContiguous(division, layers);
  if (claim.equalLength) yield* checkEqualLength(division);
}

function* checkCover(division: Division, layers: readonly string[], [start, end]: Interval) {
  for (const [layer, name] of layers.entries()) {
    const fail = (cause: string): Failure => ({
      rule: "cover",
      message: `layer ${show(name)} ${cause}`,
    });
    let [reached, holder] = [start, -1];
    for (const { from, to, owner } of inOrder(division.map((pieces) => pieces[layer]))) {
      if (from.lt(start) || to.gt(end)) {
        yield fail(`is given to group ${owner} ${during(from, to)}, outside the time span`);
      }
      if (from.gt(reached)) yield fail(`is given to nobody ${during(reached, from)}`);
      if (from.lt(reached) && holder >= 0) {
        yield fail(
          `is given to groups ${holder} and ${owner} ${during(from, earlier(to, reached))}`,
        );
      }
      if (to.gt(reached)) [reached, holder] = [to, owner];
    }
    if (reached.lt(end)) yield fail(`is given to nobody ${during(reached, end)}`);
  }
}

function* checkOnePlace(division: Division, layers: readonly string[]): Iterable<Failure> {
  for (const [g, pieces] of division.entries()) {
    let latest: Owned | undefined;
    for (const next of inOrder(pieces)) {
      if (latest && next.from.lt(latest.to) && next.owner !== latest.owner) {
        const both = `${show(layers[latest.owner])} and ${show(layers[next.owner])}`;
        const when = during(next.from, earlier(next.to, latest.to));
        yield { rule: "one-place", message: `group ${g} has both ${both} ${when}`, groups: [g] };
      }
      if (!latest || next.to.gt(latest.to)) latest = next;
    }
  }
}

function* checkContiguous(division: Division, layers: readonly string[]): Iterable<Failure> {
  for (const [g, pieces] of division.entries()) {
    for (const [layer, piece] of pieces.entries()) {
      // Intervals that touch are one interval.
      const k = piece.findIndex(([from], k) => k > 0 && from.gt(piece[k - 1][1]));
      if (k < 0) continue;
      const gap = during(piece[k - 1][1], piece[k][0]);
      const message = `group ${g}'s piece of ${show(layers[layer])} is split: it stops ${gap}`;
      yield { rule: "contiguous", message, groups: [g] };
    }
  }
}

function* checkEqualLength(division: Division): Iterable<Failure> {
  const lengths = division.map((pieces) =>
    pieces
      .flat()
      .map(([from, to]) => exact(to.sub(from)))
      .sort()
      .join(", "),
  );
  for (const [g, own] of lengths.entries()) {
    if (own === lengths[0]) continue;
    const message = `group ${g} has intervals of lengths [${own}], but group 0 has [${lengths[0]}]`;
    yield { rule: "equal-length", message, groups: [g, 0] };
  }
}

interface Owned {
  from: Fraction;
  to: Fraction;
  owner: number;
}

function inOrder(pieces: readonly (readonly Interval[])[]): Owned[] {
  return pieces
    .flatMap((piece, owner) => piece.map(([from, to]) => ({ from, to, owner })))
    .sort((a, b) => a.from.compare(b.from));
}

const earlier = (a: Fraction, b: Fraction) => (a.lt(b) ? a : b);
const during = (from: Fraction, to: Fraction) => `from ${exact(from)} to ${exact(to)}`;
