import { list, Random, Rational, range, sum } from "@rookcut/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assign, assignAll } from "../../src/core/assignment/flow.ts";
import { leastEnvy } from "../../src/core/assignment/least-envy.ts";
import { Envies } from "../../src/core/cake/envy.ts";
import { balance, demand } from "../../src/division/3-long-knives/balance.ts";

const groupSizes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 6 });

test("Lemma 4: weights that give each group its a_j round to an assignment for every pick", () => {
  fc.assert(
    fc.property(groupSizes, fc.boolean(), fc.nat(), (given, prescribed, seed) => {
      const [q, n] = [given.length, sum(given)];
      const sizes = prescribed ? given : undefined;
      const a = demand({ groups: q, voters: n - 1, sizes });
      // Each voter is dealt q cards of weight 1/q, and group j is on q a_j of them.
      const cards = a.flatMap((due, j) => list(Number(due.numeratorOver(BigInt(q))), () => j));
      const deck = new Random(seed).shuffled(cards);
      const neighbours = list(n - 1, (i) => [...new Set(deck.slice(i * q, i * q + q))]);

      const { birthdayAssignments } = assignAll([...neighbours, undefined], q, sizes);
      expect(birthdayAssignments).toHaveLength(q);
      for (const [pick, assignment] of birthdayAssignments.entries()) {
        expect(assignment[n - 1]).toBe(pick);
        for (const [i, own] of neighbours.entries()) expect(own).toContain(assignment[i]);
        for (const j of range(q)) {
          const size = assignment.filter((group) => group === j).length;
          expect(sizes ? [sizes[j]] : [Math.floor(n / q), Math.ceil(n / q)]).toContain(size);
        }
      }
    }),
  );
});

test("Lemma 4's last bullet fails for the group that the birthday agent picks", () => {
  // With a = (1, 1) it would allow only groups of one, and there are three agents.
  expect(assignAll([[0], [1], undefined], 2).birthdayAssignments).toEqual([
    [0, 1, 0],
    [0, 1, 1],
  ]);
});

const labelsOf = (q, voters) =>
  fc.array(
    fc
      .array(fc.nat(q - 1), { minLength: voters, maxLength: voters })
      .map((picks) => list(q, (g) => picks.filter((pick) => pick === g).length)),
    { minLength: q, maxLength: q },
  );
const anyLabels = fc
  .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 8 }))
  .chain(([q, voters]) => labelsOf(q, voters));

test("balance finds exact weights for every point of the labels' hull", () => {
  fc.assert(
    fc.property(anyLabels, fc.nat(), (labels, seed) => {
      const random = new Random(seed);
      const mix = labels.map((_, v) => random.integer(v === 0 ? 1 : 0, 2));
      const point = labels.map((_, g) =>
        Rational.of(sum(labels.map((label, v) => mix[v] * label[g])), sum(mix)),
      );
      const weights = balance(labels, point);
      expect(weights.every((weight) => weight.sign >= 0)).toBe(true);
      expect(`${weights.reduce((a, b) => a.plus(b))}`).toBe("1");
      for (const [g, due] of point.entries()) {
        const terms = weights.map((weight, v) => weight.times(Rational.of(labels[v][g])));
        expect(`${terms.reduce((a, b) => a.plus(b))}`).toBe(`${due}`);
      }
    }),
  );
});

test("balance finds none for a point that a hyperplane parts from the labels", () => {
  fc.assert(
    fc.property(anyLabels, fc.nat(), (labels, seed) => {
      const [q, random] = [labels.length, new Random(seed)];
      const normal = list(q, () => random.integer(-3, 3));
      const height = (label) => sum(label.map((count, g) => count * normal[g]));
      const voters = sum(labels[0]);
      const above = labels.filter((label) => q * height(label) > voters * sum(normal));
      fc.pre(above.length > 0);
      expect(balance(above, demand({ groups: q, voters }))).toBeUndefined();
    }),
  );
});

test("leastEnvy is the first of all the gaps at which an assignment exists", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), fc.nat(4), fc.nat(), (q, extra, seed) => {
      const random = new Random(seed);
      const envies = list(q + extra, () => ({
        gaps: list(q, () => BigInt(random.integer(0, 6))),
        scale: BigInt(random.integer(1, 3)),
      }));
      const sixths = range(37).find((k) => {
        const within = ({ gaps, scale }) =>
          range(q).filter((g) => 6n * gaps[g] <= BigInt(k) * scale);
        return assign(envies.map(within), q);
      });
      const least = Rational.of(sixths, 6);
      const all = new Envies(envies.length, q, (agent) => envies[agent]);
      expect(leastEnvy(all, { groups: q }).epsilon).toEqual(least);
      expect(leastEnvy(all, { groups: q }, least).epsilon).toEqual(least);
      if (sixths === 0) return;
      expect(leastEnvy(all, { groups: q }, Rational.of(sixths - 1, 6))).toBeUndefined();
    }),
  );
});
