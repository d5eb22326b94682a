import { Rational, sum } from "@rookcut/common";
import { generate, instances } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { equalSlots, solve } from "../src/index.ts";
import { exactly, solved, solvedExactly } from "./solved.ts";

const peaks = (groups, seed = 1) =>
  generate({ family: "peaks", agents: groups + 1, layers: 2, groups, cells: 12, seed });
const twins = (values) => ({
  layers: ["L"],
  time: [0, 1, 2],
  agents: ["A", "B"].map((name) => ({ name, values: [values] })),
});

function expectOnGrid({ division, instance: { time } }, step) {
  const inner = division.flat(3).filter((knife) => knife !== time[0] && knife !== time.at(-1));
  expect(inner.filter((knife) => exactly(knife).over(exactly(step)).denominator !== 1n)).toEqual(
    [],
  );
}

describe("round", () => {
  test("puts every knife on the grid, and claims exactly the envy that remains", async () => {
    await fc.assert(
      fc.asyncProperty(
        instances({ groups: [1, 3], birthday: true }),
        fc.constantFrom("1", "0.3", "1/7"),
        async (instance, round) => {
          const certificate = await solved(instance, { round });
          expectOnGrid(certificate, round);
          expect(certificate.claim.epsilon).toBe(certificate.verdict.envy);
        },
      ),
      { numRuns: 15 },
    );
  });

  test.each(["0.1", "1e-30"])(
    "finds the room inside the fair region, at a step of %s",
    async (round) => {
      for (const seed of [1, 2, 3]) {
        expectOnGrid(await solvedExactly(peaks(3, seed), { round }), round);
      }
    },
  );

  test("takes the least envy where no grid point is fair", async () => {
    // The fair knife is at 2/3. At 3/4 the pieces are worth 9/16 and 7/16.
    expect((await solved(twins([3, 1]), { round: 0.25 })).claim.epsilon).toBe("1/8");
  });

  test.each([
    [6, { fairness: "proportional" }],
    [3, { fairness: "proportional" }],
    [3, { method: "walk" }],
    [4, { equalLength: true }],
    [3, { prefer: "welfare" }],
  ])("at q = %i goes with %j", async (groups, options) => {
    expectOnGrid(await solved(peaks(groups), { ...options, round: "1/4" }), "1/4");
  });

  test("refuses a grid that cannot be met", async () => {
    await expect(solve(peaks(3), { round: 13 })).rejects.toThrow(/^round: the step 13 is longer/);
    await expect(solve(peaks(3), { round: 3, equalLength: true })).rejects.toThrow(
      /^round: equal lengths/,
    );
  });
});

describe("prefer", () => {
  const welfare = ({ verdict }) =>
    sum(verdict.agents.map(({ share }) => exactly(share ?? 0).toNumber()));
  const spread = ({ division }) => {
    const lengths = division.map(([[[from, to] = [0, 0]]]) => exactly(to).minus(exactly(from)));
    return lengths.reduce(Rational.max).minus(lengths.reduce(Rational.min)).toNumber();
  };

  test("is exact, and never worse than the first division found", async () => {
    await fc.assert(
      fc.asyncProperty(instances({ groups: [1, 4], birthday: true }), async (instance) => {
        const first = await solvedExactly(instance);
        expect(spread(await solvedExactly(instance, { prefer: "even" }))).toBeLessThanOrEqual(
          spread(first) + 1e-9,
        );
        expect(
          welfare(await solvedExactly(instance, { prefer: "welfare" })),
        ).toBeGreaterThanOrEqual(welfare(first) - 1e-9);
      }),
      { numRuns: 15 },
    );
  });

  test("reaches the optimum of a small case, across cells", async () => {
    // Any knife from 1/2 to 3/2 is fair. The total share peaks at 1, and the middle is at 4.
    const agents = [
      { name: "A", values: [[2, 0, 0]] },
      { name: "B", values: [[0, 2, 0]] },
    ];
    const instance = { layers: ["L"], time: [0, 1, 2, 8], agents };
    const knife = async (prefer) =>
      (await solvedExactly(instance, { prefer })).division[0][0][0][1];
    expect(await knife("welfare")).toBe("1");
    expect(await knife("even")).toBe("3/2");
  });
});

test("equalSlots claims the least envy that equal slots allow", () => {
  expect(equalSlots(twins([3, 1])).claim.epsilon).toBe("1/2");
  fc.assert(
    fc.property(instances(), fc.constantFrom("envy-free", "proportional"), (instance, fairness) => {
      const certificate = equalSlots(instance, { fairness });
      expect(verify(certificate).ok).toBe(true);
      const epsilon = exactly(certificate.claim.epsilon).times(exactly("0.999999999"));
      const tighter = {
        ...certificate,
        claim: { fairness, epsilon: `${epsilon}` },
        assignment: null,
      };
      expect(verify(tighter).ok).toBe(epsilon.sign === 0);
    }),
  );
});
