// `walk`: our search for a balanced simplex, for any closed preferences. It follows a simplicial
// homotopy from equal slots through finer and finer grids, and branches wherever a slot shrinks to
// nothing. docs/mathematics.md says what it rests on.
import { list, option, Random, Rational, range, sum, withinLimit } from "@rookcut/common";
import { LimitReached } from "../../../core/run/budget.ts";
import type { PreferenceOracle, Setting } from "../../2-preferences/oracle.ts";
import type { Precision, Simplex } from "../balance.ts";
import { labelGuarantee } from "../guarantee.ts";
import { Labelling } from "../labels.ts";
import { Branches } from "./branches.ts";
import { ascend, descend, type Facet } from "./facets.ts";
import { Homotopy, type StartSign } from "./homotopy.ts";

/** The most values that the verifier recomputes for a witness. */
const MOST_APPRAISALS = 50_000_000;
/** From one grid to the next. Labels are kept, so memory sets this. */
const MOST_PIVOTS = 5_000_000;
/** Each attempt has this many times the pivots of the last. More wastes more on a bad start. */
const GROWTH = 1.5;

/** The first attempt's pivots from one grid to the next. Fewer would cut good paths short. */
const firstAllowance = (q: number) => 3 * q ** 4 + 100;

export function guarantee(setting: Setting): string {
  return labelGuarantee(
    setting,
    "Theorem 1 promises a division; that walk reaches one rests on our own argument, not the paper's.",
  );
}

/** Follows the branching path from equal slots, and yields where it reaches a finer grid. */
export async function* simplices(
  oracle: PreferenceOracle,
  precision: Precision,
): AsyncIterable<Simplex> {
  const { groups, layers, voters, seed } = oracle.setting;
  const appraisals = voters * groups * groups * layers;
  withinLimit(option("groups"), appraisals, "agent–interval pairs in a simplex", MOST_APPRAISALS);
  const labelling = new Labelling(oracle);

  const likely = await likelySign(labelling, oracle.setting);
  const finest = finestGrid(oracle, precision);

  // Where solutions are not isolated, a path can follow them one grid step at a time. Another start
  // usually leads elsewhere, so a search that runs out of pivots begins again, with more of them.
  for (let attempt = 0; ; attempt++) {
    const random = new Random(seed, attempt);
    // With both goods and chores either sign may be slow, so they alternate. A path that may not
    // branch needs the voters' own sign, which keeps it off the ridges.
    const startSign = attempt % 2 === 0 || labelling.leftToRight ? likely : likely > 0 ? -1 : 1;
    const steps = firstGrid(labelling, startSign, attempt);
    const homotopy = new Homotopy(labelling, oracle.setting, { steps, startSign, random });
    const branches = new Branches(labelling, steps, random);
    const allowance = Math.min(Math.ceil(firstAllowance(groups) * GROWTH ** attempt), MOST_PIVOTS);

    // Yield the simplices on the finest grid so far. Each finer grid renews the allowance.
    let highest = -1;
    homotopy.allow(allowance);
    for await (const { level, order, vertices } of topFacets(homotopy, branches)) {
      if (level < highest) continue;
      if (level > highest) homotopy.allow(allowance);
      highest = level;
      const grid = homotopy.steps(level);
      const corners = vertices.map(({ lengths }) => lengths);
      yield await labelling.simplex({ method: "walk", grid: `${grid}` }, order, corners);
      if (grid > finest) throw new LimitReached(`a mesh of 1/${grid}; a valuation may have a jump`);
    }
    if (!homotopy.outOfPivots) return;
    if (allowance === MOST_PIVOTS) {
      throw new LimitReached(`the limit of ${MOST_PIVOTS} pivots from one grid to the next`);
    }
  }
}

/**
 * One more than a multiple of q, so that equal slots lie inside a simplex. Some slot of a vertex is
 * then two steps long and keeps its name all over a simplex, which therefore meets no orbit twice.
 */
function firstGrid(
  { group, leftToRight }: Labelling,
  startSign: StartSign,
  attempt: number,
): bigint {
  const q = group.order;
  // For chores, a path that may not branch needs a grid so fine that every simplex on a ridge has
  // one slot longer than average at all its vertices. No such simplex is balanced.
  const least = leftToRight && startSign < 0 ? q : 1;
  // A coarse grid is cheap, but may itself cause a long path, so later attempts vary it.
  return BigInt(q * (least + ((attempt >> 1) % 3)) + 1);
}

/** −1 if most voters take nothing rather than a whole layer. The wrong sign is far slower. */
async function likelySign(
  labelling: Labelling,
  { groups, layers, voters }: Setting,
): Promise<StartSign> {
  if (layers === groups) return 1;
  const uncut = list(groups, (s) => (s === 0 ? 1n : 0n));
  const label = await labelling.label(range(groups), uncut);
  return 2 * sum(label.slice(layers)) > voters ? -1 : 1;
}

/** The balanced facets that the search meets on top of a slab. */
async function* topFacets(homotopy: Homotopy, branches: Branches): AsyncIterable<Facet> {
  for (let entry = branches.next(); entry && !homotopy.outOfPivots; entry = branches.next()) {
    const exit = await homotopy.follow(entry);
    if (!exit) continue;
    const { facet, weights, side } = exit;
    const { level, vertices } = facet;
    if (side === "top") {
      yield facet;
      branches.add(ascend(facet, weights), level + 1);
    } else if (side === "bottom") {
      if (level > 0) branches.add(descend(facet), level);
    } else {
      const height = sum(vertices.map((vertex, v) => vertex.height * weights[v])) / sum(weights);
      branches.fork(facet, side, level + height);
    }
  }
}

/** Well past the grid on which any balanced simplex meets the precision. */
function finestGrid(oracle: PreferenceOracle, { epsilon, mesh }: Precision): bigint {
  const lipschitz = oracle.lipschitz() ?? Rational.ONE;
  const forEpsilon = epsilon ? lipschitz.over(epsilon).ceil() : 0n;
  return (1n + forEpsilon + (mesh ? Rational.ONE.over(mesh).ceil() : 0n)) << 64n;
}
