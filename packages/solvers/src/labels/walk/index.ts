import { list, Random, Rational, range, sum, withinLimit } from "@rookcut/common";
import type { Precision } from "../../task.ts";
import type { Simplex } from "../balance.ts";
import { LongKnives } from "../long-knives.ts";
import type { Panel, Setting } from "../panel.ts";
import { Branches } from "./branches.ts";
import { ascend, descend, type Facet } from "./doors.ts";
import { type Taste, Tower } from "./tower.ts";

/** What the verifier will recompute for a witness at most. */
const MOST_APPRAISALS = 50_000_000;
const MOST_PIVOTS = 5_000_000;

/** Follows the branching path from equal slots, and yields where it reaches a finer grid. */
export async function* walk(panel: Panel, precision: Precision): AsyncIterable<Simplex> {
  const { groups, layers, voters, seed, budget } = panel.setting;
  const appraisals = voters * groups * groups * layers;
  withinLimit("groups", appraisals, "agent–interval pairs in a simplex", MOST_APPRAISALS);
  const knives = new LongKnives(panel);
  budget.guarantee = knives.guarantee(
    "Theorem 1 promises a division; that walk reaches one rests on our own argument, not the paper's.",
  );
  const likely = await tasteOf(knives, panel.setting);
  const finest = finestGrid(panel, precision);

  // Where solutions are not isolated, a path can drift along them one grid step at a time. Another
  // start usually leads elsewhere, so a stalled search begins again, each time with more patience.
  for (let attempt = 0; ; attempt++) {
    const random = new Random(seed, attempt);
    // With mixed tastes either may be the slow one. A path that may not branch has no choice.
    const taste = attempt % 2 === 0 || knives.leftToRight ? likely : likely > 0 ? -1 : 1;
    const steps = firstGrid(knives, taste, attempt);
    const tower = new Tower(knives, panel.setting, { steps, taste, random });
    const branches = new Branches(knives, steps, random);
    const patience = Math.min(Math.ceil((3 * groups ** 4 + 100) * 1.5 ** attempt), MOST_PIVOTS);
    let highest = -1;
    tower.allow(patience);
    for await (const { level, order, vertices } of climb(tower, branches)) {
      if (level < highest) continue;
      if (level > highest) tower.allow(patience);
      highest = level;
      const grid = tower.steps(level);
      const corners = vertices.map(({ lengths }) => lengths);
      yield await knives.simplex({ method: "walk", grid: `${grid}` }, order, corners);
      if (grid > finest) throw budget.notFound(`a mesh of 1/${grid}; a valuation may have a jump`);
    }
    if (!tower.spent) return;
    if (patience === MOST_PIVOTS) {
      throw budget.notFound(`the limit of ${MOST_PIVOTS} pivots from one grid to the next`);
    }
  }
}

/**
 * One more than a multiple of q, so that equal slots lie inside a simplex. Some slot of a vertex is
 * then two steps long and keeps its name all over a simplex, which therefore meets no orbit twice.
 */
function firstGrid({ group, leftToRight }: LongKnives, taste: Taste, attempt: number): bigint {
  const q = group.order;
  // A path that may cross no ridge avoids them all if, on a ridge, one slot stays above average.
  const least = leftToRight && taste < 0 ? q : 1;
  // Coarse is cheap, but the drift may be the grid's own doing.
  return BigInt(q * (least + ((attempt >> 1) % 3)) + 1);
}

/** Whether most voters take nothing rather than a whole layer. The wrong taste is far slower. */
async function tasteOf(knives: LongKnives, { groups, layers, voters }: Setting): Promise<Taste> {
  if (layers === groups) return 1;
  const uncut = list(groups, (s) => (s === 0 ? 1n : 0n));
  const label = await knives.label(range(groups), uncut);
  return 2 * sum(label.slice(layers)) > voters ? -1 : 1;
}

/** The balanced facets that the search meets on top of a slab. */
async function* climb(tower: Tower, branches: Branches): AsyncIterable<Facet> {
  for (let door = branches.next(); door && !tower.spent; door = branches.next()) {
    const exit = await tower.follow(door);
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
function finestGrid(panel: Panel, { epsilon, mesh }: Precision): bigint {
  const lipschitz = panel.lipschitz() ?? Rational.ONE;
  const forEpsilon = epsilon ? lipschitz.over(epsilon).ceil() : 0n;
  return (1n + forEpsilon + (mesh ? Rational.ONE.over(mesh).ceil() : 0n)) << 64n;
}
