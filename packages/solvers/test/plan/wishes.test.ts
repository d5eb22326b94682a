import { verify } from "@rookcut/verify";
import { describe, expect, test } from "vitest";
import { planWithAlternative } from "../../src/index.ts";
import { camp, exactly, lengths, morning, planned, ranked, small, timetables } from "./support.ts";

const both = (instance, options) => planWithAlternative(instance, { effort: 0.05, ...options });

// Everyone ranks Art first, and only one group can have it.
const art = ranked(["Art", "Chess", "Drama"], {
  Ada: ["Art", "Chess"],
  Bo: ["Art", "Chess"],
  Cy: ["Art", "Drama"],
  Di: ["Art", "Drama"],
});

describe("the criteria of wishes", () => {
  test("unwanted time comes before the total share", async () => {
    // Giving A her favourite would leave B with nothing that she wants.
    const instance = small([0, 1], 2, [[9], [1], [0]], [[1], [0], [0]]);
    const result = await planned(instance, { slots: 1, prefer: "wishes" });
    expect(timetables(result)).toEqual({ A: ["L1"], B: ["L0"] });
    expect(verify(result)).toMatchObject({ unwanted: "0", leastShare: "1/10" });
  });

  test("the least share comes before the total share", async () => {
    // The other way round has shares of 9/10 and 2/10, which is more in all.
    const instance = small([0, 1], 2, [[18], [1], [1]], [[5], [2], [3]]);
    const result = await planned(instance, { slots: 1, prefer: "wishes" });
    expect(timetables(result)).toEqual({ A: ["L0"], B: ["L2"] });
  });

  test("someone who values nothing counts for nothing", async () => {
    const instance = small([0, 1], 2, [[0], [0]], [[1], [3]]);
    const verdict = verify(await planned(instance, { slots: 1, prefer: "wishes" }));
    expect(verdict).toMatchObject({ unwanted: "0", leastShare: "3/4" });
  });

  test("with no step, slots end exactly where wanted time does, and shares are exactly level", async () => {
    const free = { minSlot: "1/10", maxSlot: null, fill: false, prefer: "wishes" };
    const apart = small([0, "5/7", 2, 3], 2, [[1, 0, 0]], [[0, 0, 1]]);
    expect((await planned(apart, free)).slots).toEqual([
      ["0", "5/7"],
      ["2", "3"],
    ]);
    const rivals = small([0, 1, 2], 2, [[7, 1]], [[7, 1]]);
    expect(lengths(await planned(rivals, free))).toEqual(["4/7", "10/7"]);
  });
});

describe("the default aim", () => {
  test("does not cancel what everyone wants, and offers the envy-free plan beside it", async () => {
    const { plan, prefer, alternative } = await both(art, { groups: 2, slots: 1 });
    expect(prefer).toBe("wishes");
    expect(Object.values(timetables(plan)).flat()).toContain("Art");
    expect(alternative).toMatchObject({ prefer: "even", plan: { epsilon: "0" } });
    expect(Object.values(timetables(alternative.plan)).flat()).not.toContain("Art");
    expect([plan, alternative.plan].map((each) => verify(each).ok)).toEqual([true, true]);
  });

  test("takes the envy-free plan where that costs under a tenth of the total share", async () => {
    const instance = small([0, 1], 2, [[21], [20], [0]], [[21], [0], [20]]);
    const { plan, prefer, alternative } = await both(instance, { slots: 1 });
    expect([prefer, plan.epsilon, alternative.prefer]).toEqual(["even", "0", "wishes"]);
  });

  test("does not take an envy-free plan with more unwanted time", async () => {
    const instance = small([0, 1], 2, [[1], [0], [0]], [[1], [0], [0]]);
    const { plan, prefer } = await both(instance, { slots: 1 });
    expect([prefer, verify(plan).unwanted]).toEqual(["wishes", "1"]);
  });

  test("names no other plan where the two agree", async () => {
    const instance = small([0, 1], 2, [[1], [0], [0]], [[0], [1], [0]]);
    expect(await both(instance, { slots: 1 })).not.toHaveProperty("alternative");
  });

  test.each([
    ["nothing is left out", morning(), {}, "even"],
    ["a proof is asked for", art, { groups: 2, slots: 1, prove: true }, "even"],
    ["each person has her own timetable", camp(8, 3), { slots: 3, capacity: 4 }, "wishes"],
  ])("needs one search where %s", async (_, instance, options, prefer) => {
    const result = await both(instance, options);
    expect([result.prefer, result.plan.search.prefer]).toEqual([prefer, prefer]);
    expect(result).not.toHaveProperty("alternative");
  });
});

test("a proof of the least envy leaves the plan of wishes as it is", async () => {
  const options = { groups: 2, slots: 1, prefer: "wishes" };
  const proved = await planned(art, { ...options, prove: true });
  expect(proved.rota).toEqual((await planned(art, options)).rota);
  expect(verify(proved).lowerBound).toBe("0");
});

test("the plan of least envy is compared and offered with its own groups", async () => {
  const options = { groups: 4, slots: 2 };
  const { plan, alternative } = await both(camp(24, 7), options);
  const fair = [plan, alternative.plan].find(({ search }) => search.prefer === "even");
  const alone = await planned(camp(24, 7), { ...options, effort: 0.05, prefer: "even" });
  expect(exactly(fair.epsilon).compare(exactly(alone.epsilon))).toBeLessThanOrEqual(0);
});
