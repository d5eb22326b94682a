import { list, Rational, range } from "@rookcut/common";
import { FAMILIES, generate, instances, labellings } from "@rookcut/lab";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { balance, demand } from "../../src/division/3-long-knives/balance.ts";
import { Labelling } from "../../src/division/3-long-knives/labels.ts";
import { simplices as walk } from "../../src/division/3-long-knives/walk/index.ts";
import { solve } from "../../src/index.ts";
import { clockOf } from "../clock.ts";
import { atMost, certified, family, panelOf, permutations } from "./support.ts";

const method = "walk";
const epsilon = "1e-6";

test.each([
  [2, 40],
  [3, 80],
  [4, 210],
  [5, 500],
])("%i groups reach 1e-6 on every family, in a median of at most %i queries", async (q, most) => {
  const counts = [];
  for (const name of FAMILIES) {
    for (const seed of [1, 2]) {
      const options = { method, epsilon, birthday: "A1" };
      counts.push((await certified(family(name, q, q, q, seed), options)).search.queries);
    }
  }
  expect(counts.sort((a, b) => a - b)[counts.length >> 1]).toBeLessThanOrEqual(most);
});

test.each([
  [6, "peaks", /not a prime power/],
  [8, "identical", /Theorem 1/],
  [9, "sparse", /Theorem 1/],
])("%i groups reach 1e-6 on the family %s", async (q, name, guarantee) => {
  const { search } = await certified(family(name, q, q, q), { method, epsilon });
  expect(search.guarantee).toMatch(guarantee);
});

test("mixed tastes on one layer need the first labels of either sign", async () => {
  const instance = generate({ family: "signed", agents: 8, layers: 1, groups: 8, cells: 8 });
  await certified(instance, { method, epsilon });
});

test("a path that drifts along a continuum of solutions is given up for another", async () => {
  const instance = family("sparse", 7, 7, 7, 7);
  const { search } = await certified(instance, { method, epsilon, birthday: "A1" });
  expect(search.queries).toBeLessThan(20_000);
});

test("it solves degenerate instances of any sign, with or without a birthday agent", () =>
  fc.assert(
    fc.asyncProperty(instances({ groups: [1, 5] }), fc.boolean(), async (instance, named) => {
      const birthday = named ? instance.agents[0].name : undefined;
      await certified(instance, { method, epsilon: "1e-4", birthday });
    }),
    { numRuns: 80 },
  ));

/** Every simplex of the grid: a corner, and an order in which all the knives take a step. */
function* freudenthal(q, steps) {
  let corners = [[]];
  for (let k = 1; k < q; k++) corners = corners.flatMap((own) => list(steps, (at) => [...own, at]));
  for (const corner of corners) {
    for (const turn of permutations(q - 1)) {
      const vertices = list(q, (v) => {
        const cuts = [0, ...corner.map((at, k) => at + (turn[k] < v ? 1 : 0)), steps];
        return list(q, (s) => BigInt(cuts[s + 1] - cuts[s]));
      });
      if (vertices.flat().every((length) => length >= 0n)) yield vertices;
    }
  }
}

async function allBalanced(oracle, steps) {
  const { groups: q } = oracle.setting;
  const knives = new Labelling(oracle);
  const simplices = [...freudenthal(q, steps)];
  expect(simplices).toHaveLength(steps ** (q - 1));
  const balanced = [];
  for (const order of permutations(q)) {
    const known = new Map();
    for (const vertices of simplices) {
      for (const own of vertices) {
        if (!known.has(`${own}`)) known.set(`${own}`, await knives.label(order, own));
      }
      const labels = vertices.map((own) => known.get(`${own}`));
      if (!balance(labels, demand(oracle.setting))) continue;
      balanced.push(`${order};${vertices.map((own) => own.map((k) => Rational.of(k, steps)))}`);
    }
  }
  return balanced;
}

test.each([
  [2, 5],
  [3, 2],
  [4, 1],
])("for %i groups, it ends only where an exhaustive test finds balance", async (q, grids) => {
  let [found, tested] = [0, 0];
  for (const [seed, name] of FAMILIES.entries()) {
    const instance = family(name, q + (seed % 3), 1 + (seed % q), q, seed);
    for (const steps of list(grids, (level) => (q + 1) << level)) {
      const balanced = await allBalanced(panelOf(instance), steps);
      found += balanced.length;
      tested += permutations(q).length * steps ** (q - 1);
      // Straight from the search, before exact arithmetic has had the chance to turn any down.
      for await (const simplex of walk(panelOf(instance, { seed }), {})) {
        const { grid, order, vertices } = simplex.witness();
        if (Number(grid) > steps) break;
        if (Number(grid) === steps) expect(balanced).toContain(`${order};${vertices}`);
      }
    }
  }
  expect(found).toBeLessThan(tested / 2);
});

test.each([2, 3, 4, 5])("for %i groups, it climbs through any equivariant labelling", (q) => {
  const label = vi.spyOn(Labelling.prototype, "label");
  onTestFinished(() => label.mockRestore());
  const climbs = async (labelling) => {
    label.mockImplementation(async (order, lengths) => {
      const rooks = order.flatMap((column, s) =>
        lengths[s] ? { column, weight: lengths[s] } : [],
      );
      return labelling(rooks.map((rook, row) => ({ ...rook, row })));
    });
    const grids = new Set();
    for await (const simplex of walk(panelOf(family("random", q, q, q)), {})) {
      if (grids.add(simplex.witness().grid).size === 3) break;
    }
    expect(grids.size).toBe(3);
  };
  return fc.assert(fc.asyncProperty(labellings(q), climbs), { numRuns: 20 });
});

test("labels commute with the action, even where all pieces tie or are empty", () =>
  fc.assert(
    fc.asyncProperty(
      instances({ groups: [2, 4] }),
      fc.infiniteStream(fc.nat(2)),
      async (instance, draws) => {
        const knives = new Labelling(panelOf(instance));
        const { group } = knives;
        const order = range(group.order).reverse();
        const lengths = order.map(() => BigInt(draws.next().value));
        fc.pre(lengths.some((length) => length > 0n));
        const label = await knives.label(order, lengths);
        for (const g of order) {
          const moved = await knives.label(
            order.map((name) => group.add(g, name)),
            lengths,
          );
          expect(label.map((_, name) => moved[group.add(g, name)])).toEqual(label);
        }
      },
    ),
    { numRuns: 50 },
  ));

test("it stops at the first grid within a mesh, and goes far past what floats resolve", async () => {
  const instance = family("identical", 4, 3, 3);
  expect((await certified(instance, { method, mesh: "0.001" })).witness.grid).toBe("1024");
  const { claim } = await certified(instance, { method, epsilon: "1e-40" });
  expect(atMost(claim.epsilon, "1e-60")).toBe(false);
});

test.each(["random", "sparse", "chores"])(
  "%s on one layer meets any sizes in order",
  async (name) => {
    for (const sizes of [
      [1, 8],
      [4, 1, 4],
      [1, 2, 5, 1],
      [2, 1, 1, 3, 1, 1],
    ]) {
      const instance = family(name, 9, 1, sizes.length);
      const { witness } = await certified(instance, { method, epsilon, sizes, birthday: "A2" });
      expect(witness.order).toEqual(range(sizes.length));
    }
  },
);

test("unequal sizes on several layers may be out of reach, and the message says so", async () => {
  await certified(family("random", 7, 2, 3), { method, sizes: [4, 1, 2] });
  // Each changes her mind in a cell of her own, and at most three of the four ever agree.
  const agents = list(5, (i) => ({
    name: `A${i}`,
    values: list(2, (layer) => list(4, (t) => (t === i && layer === i % 2 ? 1 : 0))),
  }));
  const opposed = { groups: 2, layers: ["a", "b"], time: range(5), agents };
  await expect(solve(opposed, { method, sizes: [4, 1], birthday: "A4" })).rejects.toMatchObject({
    code: "ROOKCUT_NOT_FOUND",
    message: expect.stringMatching(/No theorem promises/),
  });
});

test("the seed fixes the result", async () => {
  const run = (seed) => solve(family("random", 5, 5, 5), { method, seed, birthday: "A1" });
  expect(await run(7)).toEqual(await run(7));
});

test("the time limit ends a search that is too large", async () => {
  clockOf(1);
  const options = { method, timeLimit: 0.05, birthday: "A1" };
  await expect(solve(family("identical", 16, 16, 16), options)).rejects.toMatchObject({
    code: "ROOKCUT_NOT_FOUND",
    message: expect.stringMatching(/time limit.*Theorem 1/),
  });
});
