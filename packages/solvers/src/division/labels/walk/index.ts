import { list, Random, Rational, range, sum, withinLimit } from "@rookcut/common";
import type { Precision } from "../../../core/run/task.ts";
import type { Simplex } from "../balance.ts";
import { LongKnives } from "../long-knives.ts";
import type { PreferenceOracle, Setting } from "../oracle.ts";
import { Branches } from "./branches.ts";
import { ascend, descend, type Facet } from "./facets.ts";
import { Homotopy, type StartSign } from "./homotopy.ts";

/** The most values that the verifier recomputes for a witness. */
const MOST_APPRAISALS = 50_000_000;
const MOST_PIVOTS = 5_000_000;

/** Follows the branching path from equal slots, and yields where it reaches a finer grid. */
export async function* walk(
  oracle: PreferenceOracle,
  precision: Precision,
): AsyncIterable<Simplex> {
  const { groups, layers, voters, seed, budget } = oracle.setting;
  const appraisals = voters * groups * groups * layers;
  withinLimit("groups", appraisals, "agent–interval pairs in a simplex", MOST_APPRAISALS);
  const knives = new LongKnives(oracle);
  budget.guarantee = knives.guarantee(
    "Theorem 1 promises a division; that walk reaches one rests on our own argument, not the paper's.",
  );
  const likely = await likelySign(knives, oracle.setting);
  const finest = finestGrid(oracle, precision);

  // Where solutions are not isolated, a path can follow them one grid step at a time. Another start
  // usually leads elsewhere, so a search that runs out of pivots begins again, with more of them.
  for (let attempt = 0; ; attempt++) {
    const random = new Random(seed, attempt);
    // With both goods and chores either sign may be slow, so they alternate. A path that may not
    // branch needs the voters' own sign, which keeps it off the ridges.
    const startSign = attempt % 2 === 0 || knives.leftToRight ? likely : likely > 0 ? -1 : 1;
    const steps = firstGrid(knives, startSign, attempt);
    const homotopy = new Homotopy(knives, oracle.setting, { steps, startSign, random });
    const branches = new Branches(knives, steps, random);
    const allowance = Math.min(Math.ceil((3 * groups ** 4 + 100) * 1.5 ** attempt), MOST_PIVOTS);
    let highest = -1;
    homotopy.allow(allowance);
    for await (const { level, order, vertices } of topFacets(homotopy, branches)) {
      if (level < highest) continue;
      if (level > highest) homotopy.allow(allowance);
      highest = level;
      const grid = homotopy.steps(level);
      const corners = vertices.map(({ lengths }) => lengths);
      yield await knives.simplex({ method: "walk", grid: `${grid}` }, order, corners);
      if (grid > finest) throw budget.notFound(`a mesh of 1/${grid}; a valuation may have a jump`);
    }
    if (!homotopy.outOfPivots) return;
    if (allowance === MOST_PIVOTS) {
      throw budget.notFound(`the limit of ${MOST_PIVOTS} pivots from one grid to the next`);
    }
  }
}

/**
 * One more than a multiple of q, so that equal slots lie inside a simplex. Some slot of a vertex is
 * then two steps long and keeps its name all over a simplex, which therefore meets no orbit twice.
 */
function firstGrid(
  { group, leftToRight }: LongKnives,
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
  knives: LongKnives,
  { groups, layers, voters }: Setting,
): Promise<StartSign> {
  if (layers === groups) return 1;
  const uncut = list(groups, (s) => (s === 0 ? 1n : 0n));
  const label = await knives.label(range(groups), uncut);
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
