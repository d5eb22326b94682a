import { list, Rational } from "@rookcut/common";
import { verify, verifyPreferences } from "@rookcut/verify";
import { expect, test } from "vitest";
import { piecewiseConstant, piecewiseLinear, solve, solvePreferences } from "../../src/index.ts";
import { clockOf } from "../clock.ts";
import { atMost, family } from "../labels/support.ts";
import { choosing, exactLength, length, named } from "./agents.ts";

const METHODS = ["walk", "scan", "two-knives"];

async function checked(problem, options) {
  const outcome = await solvePreferences(problem, options);
  expect((await verifyPreferences(outcome, problem)).failures).toEqual([]);
  return outcome;
}

/** Monotone, Lipschitz and not additive: the second layer is worth more with some of the first. */
const complements = (weight) => (piece) => {
  const [a, b] = piece.map(length);
  return a + weight * b + 3 * Math.min(a, b);
};

test.each(METHODS)("%s serves valuations that are not additive", async (method) => {
  const agents = named([0.2, 1, 3, 0.5].map((weight) => ({ value: complements(weight) })));
  const epsilon = method === "scan" ? "0.2" : "1e-9";
  const outcome = await checked({ groups: 3, layers: ["a", "b"], agents }, { method, epsilon });
  expect(atMost(outcome.claim.epsilon, epsilon)).toBe(true);
  expect(outcome.assignment).toHaveLength(4);
});

test.each([2, 3, 4, 5])("walk serves %i groups of agents who prefer the empty piece", async (q) => {
  const instance = family("chores", q + 1, 1, q);
  let emptyPicks = 0;
  const agents = instance.agents.map(({ name, values }) => {
    const { value } = piecewiseConstant(instance.time, values);
    const choose = (pieces) => {
      const picks = choosing((piece) => Rational.parse(value(piece)).toNumber())(pieces);
      if (pieces[picks[0]].flat().length === 0) emptyPicks++;
      return picks;
    };
    return { name, choose };
  });
  const { division, assignment } = await checked({ ...instance, agents });
  if (q > 2) expect(emptyPicks).toBeGreaterThan(0);
  // The search saw only choices, and the table behind them confirms that little envy is left.
  const claim = { epsilon: "1e-5" };
  const certificate = { format: "rookcut-certificate/1", instance, claim, division, assignment };
  expect(verify(certificate).failures).toEqual([]);
});

test("walk serves choices that no valuation explains", async () => {
  // Each takes the piece of middle length.
  const median = (pieces) => {
    const lengths = pieces.map(([layer]) => length(layer));
    return lengths.indexOf(lengths.toSorted((a, b) => a - b)[1]);
  };
  const agents = named(list(5, () => ({ choose: median })));
  const { claim } = await checked({ groups: 3, layers: ["a", "b"], agents }, { birthday: "A2" });
  expect(atMost(claim.mesh, "1e-6")).toBe(true);
});

test("Theorem 2: two-knives needs only choices", async () => {
  const agents = named([0.2, 1, 3].map((weight) => ({ choose: choosing(complements(weight)) })));
  const options = { method: "two-knives", mesh: "1e-5", birthday: "A0" };
  const outcome = await checked({ layers: ["a", "b"], agents }, options);
  expect(outcome.claim.mesh).toBe("1/100000");
  expect(outcome.birthdayAssignments).toHaveLength(3);
});

test.each(METHODS)(
  "%s finds for built-in valuations what it finds for their table",
  async (method) => {
    const instance = family("peaks", 4, 2, 3);
    const { time } = instance;
    const agents = instance.agents.map((own) => ({
      ...own,
      ...piecewiseConstant(time, own.values),
    }));
    const options = { method, birthday: "A1", mesh: method === "scan" ? "4/9" : "1e-3" };
    const { claim, division, witness } = await solve(instance, options);
    expect(await checked({ ...instance, agents }, options)).toMatchObject({
      claim,
      division,
      witness,
    });
  },
);

test("exact valuations reach an epsilon that floats cannot, even if K is underestimated", async () => {
  const steep = piecewiseLinear([0, "1e-4", 1], [[1e6, 0, 1]]);
  const square = { value: ([layer]) => `${exactLength(layer).times(exactLength(layer))}` };
  for (const [method, epsilon, own] of [
    ["walk", "1e-30", square],
    ["two-knives", "1e-3", steep],
  ]) {
    const agents = named([own, own, own]);
    const { claim } = await checked({ layers: ["Cake"], agents }, { method, epsilon });
    expect(atMost(claim.epsilon, epsilon)).toBe(true);
  }
});

test("auto takes two-knives only where its theorems apply, and says which", async () => {
  const methodFor = async (layers, monotone, options = {}, groups = 3) => {
    const agents = named(list(4, () => ({ value: (piece) => length(piece.flat()), monotone })));
    const problem = { groups, layers: list(layers, String), agents };
    return (await checked(problem, { epsilon: 0.01, ...options })).search.method;
  };
  expect(await methodFor(2, true)).toBe("two-knives");
  expect(await methodFor(1, true, { sizes: [1, 1, 2] })).toBe("two-knives");
  expect(await methodFor(2, undefined)).toBe("walk");
  expect(await methodFor(3, true)).toBe("walk");
  expect(await methodFor(2, true, {}, 4)).toBe("walk");
});

test.each(METHODS)("%s counts its queries and never repeats one", async (method) => {
  const [divisions, pieces, last] = [[], [], []];
  const text = (piece) => JSON.stringify(piece.map((layer) => layer.map(({ exact }) => exact)));
  const logged = (log) => async (shown) => {
    log.push(`${shown.map(text).sort()}`);
    return choosing(complements(2))(shown);
  };
  const value = (piece) => pieces.push(text(piece)) && complements(0.3)(piece);
  const agents = named([{ choose: logged(divisions) }, { value }, { choose: logged(last) }]);
  const mesh = method === "scan" ? "4/9" : "1e-4";
  const { search } = await solvePreferences({ layers: ["a", "b"], agents }, { method, mesh });
  expect(new Set(divisions).size).toBe(divisions.length);
  expect(new Set(pieces).size).toBe(pieces.length);
  expect(last).toHaveLength(1);
  expect(search.queries).toBe(divisions.length + 1);
});

test("the birthday agent is never asked, and a lone agent gets everything", async () => {
  const never = { choose: () => expect.unreachable() };
  const agents = named([never, { value: ([layer]) => length(layer) }]);
  await checked({ layers: ["Cake"], agents }, { birthday: "A0" });
  const alone = await checked({ layers: ["Cake"], agents: agents.slice(1) });
  expect(alone.division).toEqual([[[["0", "1"]]]]);
});

test("a reply that never comes yields to the time limit and to the signal", async () => {
  clockOf(1);
  const silent = { choose: () => new Promise(() => {}) };
  const problem = { layers: ["Cake"], agents: named([silent, silent]) };
  await expect(solvePreferences(problem, { timeLimit: 0.01 })).rejects.toThrow(/time limit/);
  const controller = new AbortController();
  const running = solvePreferences(problem, { signal: controller.signal });
  controller.abort(new Error("enough"));
  await expect(running).rejects.toThrow("enough");
});

test.each(["walk", "two-knives"])("%s gives up on a valuation with a jump", async (method) => {
  const cherry = { value: ([[own]]) => Number(!!own && own.from <= 0.3 && 0.3 < own.to) };
  const problem = { layers: ["Cake"], agents: named([cherry, cherry, cherry]) };
  await expect(solvePreferences(problem, { method, epsilon: 0.5 })).rejects.toMatchObject({
    code: "ROOKCUT_NOT_FOUND",
  });
});

test.each([
  [([layer]) => -length(layer), /^agents\[1\] \("A1"\): she prefers an empty piece/],
  [
    ([layer]) => length(layer) && 1 - Math.abs(length(layer) - 0.25),
    /^agents\[1\].*gave up a piece/,
  ],
])("two-knives names an agent who is not monotone: %#", async (value, message) => {
  const plain = { value: ([layer]) => length(layer) };
  const problem = { layers: ["Cake"], agents: named([plain, { value }, plain]) };
  const run = solvePreferences(problem, { method: "two-knives" });
  await expect(run).rejects.toThrow(message);
  await expect(run).rejects.toThrow(/not monotone/);
});

test("two-knives stops if cutting the other layer turns the majority from the top one", async () => {
  const fickle = (pieces) => (pieces.at(-1).flat().length > 0 ? 2 : 0);
  const problem = { layers: ["a", "b"], agents: named(list(3, () => ({ choose: fickle }))) };
  await expect(solvePreferences(problem, { method: "two-knives" })).rejects.toThrow(
    /^agents\[0\].*not monotone, unless she ties the two whole layers/,
  );
});

test("a valuation that prefers part of a layer to all of it is not monotone, even for auto", async () => {
  const value = (piece) => {
    const [a, b] = piece.map(length);
    return a + (b < 1 ? 4 * b : 0.5);
  };
  const problem = { layers: ["a", "b"], agents: named(list(3, () => ({ value, monotone: true }))) };
  await expect(solvePreferences(problem)).rejects.toThrow(/whole layer.*which is not monotone/);
});

/** Closed, monotone and hungry, and yet nobody takes piece 1 while the long knife is at 1/2. */
function againstLemma9(pieces) {
  const excess = (intervals) => exactLength(intervals).compare(Rational.of(1, 3));
  const rivalsShare = (k, layer) => pieces.every((rival, j) => j === k || excess(rival[layer]) > 0);
  return [0, 1, 2].filter(
    (k) => excess(pieces[k].flat()) >= 0 && !rivalsShare(k, 0) && !rivalsShare(k, 1),
  );
}

const tiedProblem = (choose) => ({
  layers: ["a", "b"],
  agents: named(list(3, () => ({ choose, monotone: true }))),
});

test("two-knives blames Lemma 9, and not the agents, if they tie the two whole layers", async () => {
  const run = solvePreferences(tiedProblem(againstLemma9), { method: "two-knives" });
  const { code, message } = await run.catch((error) => error);
  expect(code).toBe("ROOKCUT_INPUT");
  expect(message).toMatch(/ties the two whole layers.*Lemma 9.*use walk/);
  expect(message).not.toContain("not monotone");
});

test.each([
  ["all their ties", againstLemma9],
  ["one piece", (pieces) => againstLemma9(pieces)[0]],
])("auto falls back to walk where Lemma 9 fails, if agents return %s", async (_, choose) => {
  const { search } = await checked(tiedProblem(choose), { mesh: "1e-3" });
  expect(search).toMatchObject({ method: "walk", guarantee: expect.stringContaining("walk") });
});

test.each(METHODS)("%s takes a scale of 0 only from an indifferent agent", async (method) => {
  const hungry = { value: ([layer]) => length(layer) };
  const options = { method, epsilon: 0.1 };
  // The last agent is asked only once, to pick first.
  for (const k of [0, 2]) {
    const having = (own) => ({
      layers: ["Cake"],
      agents: named([hungry, hungry, hungry].with(k, own)),
    });
    await checked(having(piecewiseConstant([0, 1], [[0]])), options);
    await expect(
      solvePreferences(having({ value: ([layer]) => 1 + (layer[0]?.to ?? 0), scale: 0 }), options),
    ).rejects.toThrow(`agents[${k}].scale: it is 0, but "A${k}" values two pieces differently`);
  }
});

test.each([
  [{}, {}, /^agents\[0\]: "A0" needs one function/],
  [{ choose: () => 0, value: () => 0 }, {}, /^agents\[0\]: "A0" needs one function/],
  [{ choose: () => 2 }, {}, /^agents\[0\]\.choose\(\): expected an index from 0 to 1.*found 2/],
  [{ choose: async () => [] }, {}, /^agents\[0\]\.choose\(\): .*an empty list/],
  [{ value: () => Number.NaN }, {}, /^agents\[0\]\.value\(\): NaN is not a number/],
  [{ value: () => 1, scale: -1 }, {}, /^agents\[0\]\.scale: must be positive/],
  [{ choose: () => 0 }, { epsilon: 0.1 }, /^epsilon: .*give a mesh/],
  [{ value: () => 1 }, { epsilon: 0 }, /^epsilon: .*must be positive/],
  [{ value: () => 1 }, { method: "pivot" }, /^method: expected one of auto, walk/],
  [{ value: () => 1 }, { birthday: "Zoe" }, /^birthday: no agent is named "Zoe"/],
])("bad input is refused by its place: %#", async (own, options, message) => {
  const problem = { layers: ["Cake"], agents: named([own, own]) };
  await expect(solvePreferences(problem, options)).rejects.toMatchObject({
    code: "ROOKCUT_INPUT",
    message: expect.stringMatching(message),
  });
});
