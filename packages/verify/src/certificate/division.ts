import type { Fraction } from "mathjs";
import { show } from "../read/errors.ts";
import { type Interval, writeInterval } from "../read/intervals.ts";
import { distance, exact } from "../read/numbers.ts";
import type { Failure } from "../verdict.ts";
import type { Certificate } from "./read.ts";

/** The rules that need no values: who is where, and when. */
export function* checkDivision(certificate: Certificate): Iterable<Failure> {
  yield* checkCover(certificate);
  yield* checkOnePlace(certificate);
  if (certificate.claim.contiguous) yield* checkContiguous(certificate);
  if (certificate.claim.equalLength) yield* checkEqualLength(certificate);
}

function* checkCover({ instance, division, say }: Certificate): Iterable<Failure> {
  const [start, end] = instance.span;
  for (const [layer, name] of instance.layers.entries()) {
    const fail = (whom: string, time: Interval, remark = ""): Failure => ({
      rule: "cover",
      message: `layer ${show(name)} is given to ${whom} ${say.during(...time)}${remark}`,
      layers: [layer],
      during: writeInterval(time),
    });
    let [reached, holder] = [start, -1];
    for (const { from, to, owner } of inOrder(division.map((pieces) => pieces[layer]))) {
      if (from.lt(start) || to.gt(end)) {
        yield fail(`group ${owner}`, [from, to], ", outside the time span");
      }
      if (from.gt(reached)) yield fail("nobody", [reached, from]);
      if (from.lt(reached) && holder >= 0) {
        yield fail(`groups ${holder} and ${owner}`, [from, earlier(to, reached)]);
      }
      if (to.gt(reached)) [reached, holder] = [to, owner];
    }
    if (reached.lt(end)) yield fail("nobody", [reached, end]);
  }
}

function* checkOnePlace({ instance, division, say }: Certificate): Iterable<Failure> {
  for (const [g, pieces] of division.entries()) {
    let latest: Owned | undefined;
    for (const next of inOrder(pieces)) {
      if (latest && next.from.lt(latest.to) && next.owner !== latest.owner) {
        const layers = [latest.owner, next.owner];
        const both = layers.map((layer) => show(instance.layers[layer])).join(" and ");
        const time: Interval = [next.from, earlier(next.to, latest.to)];
        const message = `group ${g} has both ${both} ${say.during(...time)}`;
        yield { rule: "one-place", message, groups: [g], layers, during: writeInterval(time) };
      }
      if (!latest || next.to.gt(latest.to)) latest = next;
    }
  }
}

function* checkContiguous({ instance, division, say }: Certificate): Iterable<Failure> {
  for (const [g, pieces] of division.entries()) {
    for (const [layer, piece] of pieces.entries()) {
      // Intervals that touch are one interval.
      const k = piece.findIndex(([from], k) => k > 0 && from.gt(piece[k - 1][1]));
      if (k < 0) continue;
      const gap: Interval = [piece[k - 1][1], piece[k][0]];
      const whose = `group ${g}'s piece of ${show(instance.layers[layer])}`;
      yield {
        rule: "contiguous",
        message: `${whose} is split: it stops ${say.during(...gap)}`,
        groups: [g],
        layers: [layer],
        during: writeInterval(gap),
      };
    }
  }
}

function* checkEqualLength({ division, say }: Certificate): Iterable<Failure> {
  const lengths = division.map((pieces) => pieces.flat().map(([from, to]) => distance(from, to)));
  const multisets = lengths.map((each) => each.map(exact).sort().join());
  const listed = (g: number) => {
    const first = lengths[g].slice(0, MOST_LISTED).map((length) => say.duration(length));
    return `[${first.sort().join(", ")}${lengths[g].length > MOST_LISTED ? ", ..." : ""}]`;
  };
  for (const [g, multiset] of multisets.entries()) {
    if (multiset === multisets[0]) continue;
    const message = `group ${g} has intervals of lengths ${listed(g)}, but group 0 has ${listed(0)}`;
    yield { rule: "equal-length", message, groups: [g, 0] };
  }
}

const MOST_LISTED = 20;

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
