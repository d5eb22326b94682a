import { Rational } from "@rookcut/common";
import { generate } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { clockOf } from "../clock.ts";
import { exactly, planned, small } from "../plan/support.ts";
import { atMost, proved } from "./support.ts";

/** Three people want the first hour of the pool. The rest have wishes of their own. */
function crowdedPool(shape) {
  const instance = generate({ family: "random", cells: 12, seed: 1, ...shape });
  const early = instance.layers.map((_, layer) =>
    instance.time.slice(1).map((_, t) => Number(layer === 0 && t === 0)),
  );
  const agents = instance.agents.map((agent, i) => (i < 3 ? { ...agent, values: early } : agent));
  return { ...instance, agents };
}

const HARD = generate({ family: "random", agents: 20, layers: 3, groups: 4, cells: 12, seed: 2 });
const TIES = {
  together: [
    ["A1", "A2", "A3"],
    ["A4", "A5"],
    ["A6", "A7"],
  ],
  apart: [["A8", "A9", "A10"]],
};

test("an envy-free plan has the bound 0, and a plan without `prove` has none", async () => {
  const instance = small([0, 2], 2, [[1]], [[1]]);
  expect((await proved(instance)).lowerBound).toEqual({ epsilon: "0", proof: { steps: [] } });
  expect((await planned(instance, { prove: false })).lowerBound).toBe(null);
  await expect(plan(instance, { prove: "yes" })).rejects.toThrow(/^prove: /);
});

test("it finds a better plan than a short search", async () => {
  const { epsilon, lowerBound } = await proved(HARD, { ...TIES, effort: 0.02 });
  expect(lowerBound.epsilon).toBe(epsilon);
  // A search may be lucky with one seed, but none does better, and not all do as well.
  const searches = [1, 2, 3, 4, 5].map((seed) => planned(HARD, { ...TIES, effort: 0.02, seed }));
  const found = (await Promise.all(searches)).map((file) => file.epsilon);
  expect(found.every((other) => atMost(epsilon, other))).toBe(true);
  expect(found.some((other) => other !== epsilon)).toBe(true);
});

test("a limit on work leaves a gap, and the same bytes each time", async () => {
  const options = { ...TIES, effort: 0.002 };
  const file = await proved(HARD, options);
  expect(exactly(file.lowerBound.epsilon).sign).toBe(1);
  expect(atMost(file.epsilon, file.lowerBound.epsilon)).toBe(false);
  expect(file.search.stopped).toBeUndefined();
  expect(await proved(HARD, options)).toEqual(file);
});

test("a time limit gives the bound reached, and a signal cancels", async () => {
  const large = generate({ family: "alike", agents: 40, layers: 8, groups: 8, cells: 16 });
  clockOf(1);
  const file = await proved(large, { length: 2, effort: 0.001, timeLimit: 0.2 });
  expect(file.search.stopped).toBe(true);
  expect(atMost(file.lowerBound.epsilon, file.epsilon)).toBe(true);

  const controller = new AbortController();
  const onProgress = ({ stage }) => stage.includes("proved") && controller.abort(new Error("stop"));
  const options = {
    length: 2,
    effort: 0.001,
    timeLimit: 1e6,
    signal: controller.signal,
    onProgress,
  };
  await expect(proved(large, options)).rejects.toThrow("stop");
});

test("a few people who cause the envy give a short proof, among more rotas than could be tried", async () => {
  const file = await proved(crowdedPool({ agents: 16, layers: 8, groups: 8 }), { minSlot: 1 });
  expect(file.lowerBound.epsilon).toBe("1");
  expect(file.lowerBound.proof.steps.length).toBeLessThan(10);
  expect(verify(file).boundReason).toEqual({
    agents: ["A1", "A2", "A3"],
    crowd: { groups: 1, seats: 2 },
    valued: { layer: file.instance.layers[0], from: "0", to: "1" },
  });
});

test("numbers too long for floats are proved exactly", async () => {
  const tiny = Rational.of(1n, 10n ** 40n);
  const nearly = (value) => `${Rational.of(value).plus(tiny)}`;
  const time = [0, nearly(1), 2, 3];
  const instance = small(time, 3, [[nearly(2), 1, 1]], [[2, 1, nearly(1)]], [[1, 1, 1]]);
  for (const rules of [{ length: 1 }, { minSlot: "9/10" }, { minSlot: "9/10", step: "1/20" }]) {
    const { epsilon, lowerBound } = await proved(instance, rules);
    expect(epsilon).not.toBe("0");
    expect(lowerBound.epsilon).toBe(epsilon);
  }
  // The least envy is itself far below the rounding error.
  const faint = await proved(small([0, 1, 2], 2, [[nearly(1), 1]], [[nearly(1), 1]]), {
    length: 1,
  });
  expect(faint.lowerBound.epsilon).toBe(faint.epsilon);
  expect(faint.epsilon.length).toBeGreaterThan(40);
});

test("an instance that is too large says so, and has the bound 0", async () => {
  const agents = Array.from({ length: 15_000 }, (_, i) => ({ name: `P${i}`, values: [[1, 0]] }));
  const notes = [];
  const options = { length: 1, effort: 1e-4, onNote: (note) => notes.push(note) };
  const file = await proved({ groups: 2, layers: ["L"], time: [0, 1, 2], agents }, options);
  expect([file.epsilon, file.lowerBound.epsilon]).toEqual(["1", "0"]);
  expect(notes).toEqual([expect.stringContaining("too large")]);
});
