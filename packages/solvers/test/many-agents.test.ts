import { list, Random, range, sum } from "@rookcut/common";
import { FAMILIES, generate } from "@rookcut/lab";
import { expect, test } from "vitest";
import { favouriteIn } from "../src/core/cake/appraise.ts";
import { solveDamped } from "../src/core/linear/cholesky.ts";
import { finish } from "../src/core/run/budget.ts";
import { FloatValues } from "../src/division/3-long-knives/exact/pivot/float-values.ts";
import { MarginCache } from "../src/division/3-long-knives/exact/pivot/margin-cache.ts";
import { SPAN, searchSpace } from "../src/division/3-long-knives/exact/pivot/search-space.ts";
import { SmoothDemand } from "../src/division/3-long-knives/exact/pivot/smooth-demand.ts";
import { startAt } from "../src/division/3-long-knives/exact/pivot/starts.ts";
import { transportProblem } from "../src/division/3-long-knives/exact/pivot/transport.ts";
import { WarmStarts } from "../src/division/3-long-knives/exact/pivot/warm-start.ts";
import { readTask } from "../src/division/options.ts";
import { solvedExactly } from "./solved.ts";

const [N, Q] = [600, 4];
const ORDER = range(Q);

function searchOf(family) {
  const { task } = readTask(generate({ family, agents: N, layers: 3, groups: Q, cells: 6 }), {});
  const random = new Random(1);
  const space = searchSpace(transportProblem(task), random, {});
  const values = new FloatValues(space, { noise: 1e-7, magnifyTo: 0 }, random);
  const at = (knives) =>
    startAt(
      space,
      ORDER,
      [0, ...knives, 1].map((x) => Math.round(x * SPAN)),
    );
  return { task, random, space, values, at };
}

test.each(["random", "peaks", "alike"])("the cache skips no %s agent who changes", (family) => {
  const { random, space, values, at } = searchOf(family);
  const n = space.problem.masses.length;
  const cache = new MarginCache(values, n, Q);
  const centre = Float64Array.of(1, 0.26, 0.52, 0.73);
  const worth = new Float64Array(Q);
  // With these subsidies all groups are equal to the first agent, so that many agents are near a tie.
  const { cells } = at([...centre.slice(1)]);
  values.enter(ORDER, cells);
  values.appraise(0, centre, worth);
  const prices = worth.map((own) => -own);
  cache.refresh(ORDER, cells, centre, prices);
  let [changed, skipped] = [0, 0];
  for (const size of list(40, (k) => 0.02 / 1.3 ** k)) {
    const knives = centre.map((x, k) => (k === 0 ? 1 : x + size * (random.next() - 0.5)));
    const subsidies = prices.map((x) => x + size * (random.next() - 0.5));
    cache.moveTo(knives, subsidies);
    const doubtful = new Set(cache.agents.slice(0, cache.doubtful).filter((i) => !cache.keeps(i)));
    const movers = range(n).filter((agent) => {
      values.appraise(agent, knives, worth);
      return favouriteIn(worth.map((own, g) => own + subsidies[g])) !== cache.favourites[agent];
    });
    expect(movers.filter((agent) => !doubtful.has(agent))).toEqual([]);
    changed += movers.length;
    skipped += n - cache.doubtful;
  }
  expect(changed).toBeGreaterThan(40);
  expect(skipped).toBeGreaterThan(20 * n);
});

test("a short Gauss–Newton step takes that part off the excess demand", () => {
  const { space, values, at } = searchOf("signed");
  const demand = new SmoothDemand(space.problem, values);
  const knives = [0.26, 0.52, 0.73];
  const here = demand.excessAt(at(knives), 0.1);
  const step = solveDamped(here.equations, 1e-12);
  const there = demand.excessAt(at(knives.map((x, k) => x + 1e-4 * step[k])), 0.1);
  expect((1 - there.norm / here.norm) / 1e-4).toBeCloseTo(1, 1);
});

test.each(["random", "peaks", "alike"])("warm starts balance %s agents", (family) => {
  const { task, random, space, values } = searchOf(family);
  const starts = new WarmStarts(space, values, random, task.counter);
  const worth = new Float64Array(Q);
  const misplaced = list(24, () => {
    const { start } = finish(starts.next(random.shuffled(ORDER)));
    expect(start.knives.slice(1).every((knife, k) => knife > start.knives[k])).toBe(true);
    values.enter(start.order, start.cells);
    const sizes = list(Q, () => 0);
    for (const agent of range(N - 1)) {
      values.appraise(
        agent,
        Float64Array.of(1, ...start.knives.slice(1, Q).map((x) => x / SPAN)),
        worth,
      );
      sizes[favouriteIn(worth)]++;
    }
    return sum(sizes.map((size) => Math.max(size - N / Q, 0)));
  });
  expect(Math.min(...misplaced)).toBeLessThan(Q);
  expect(task.counter.steps).toBe(starts.pointsTried);
});

test.each(FAMILIES)("3,000 %s agents take fewer pivots than there are agents", async (family) => {
  const instance = generate({ family, agents: 3000, layers: 2, groups: 3, cells: 8 });
  expect((await solvedExactly(instance)).search.pivots).toBeLessThan(3000);
});
