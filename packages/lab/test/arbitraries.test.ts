import { chooseFacet, groupOfOrder, translate } from "@rookcut/complex";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { divisions, instances, labellings, points } from "../src/index.ts";

const valuesOf = ({ agents }) => agents.flatMap(({ values = [] }) => values.flat());
const birthdayOf = ({ agents }) => agents.find(({ values }) => !values)?.name;

/** Judges all but fairness: nobody envies by more than her whole scale. */
function feasibility(instance, division, contiguous = true) {
  const claim = { epsilon: 1, contiguous, birthday: birthdayOf(instance) };
  return verify({ format: "rookcut-certificate/1", instance, claim, division });
}

describe("instances", () => {
  const sample = fc.sample(instances({ birthday: true }), 500);

  test.each(
    Object.entries({
      "one cell": ({ time }) => time.length === 2,
      "uneven cells": ({ time }) => time.length > 2 && time[2] - time[1] !== time[1] - time[0],
      "a late start": ({ time }) => time[0] !== 0,
      "n = q": ({ agents, groups }) => agents.length === groups,
      "uneven groups": ({ agents, groups }) => agents.length % groups > 0,
      "m = q": ({ layers, groups }) => layers.length === groups,
      "one layer": ({ layers }) => layers.length === 1,
      twins: ({ agents }) => new Set(agents.map(({ values }) => `${values}`)).size < agents.length,
      "an indifferent agent": ({ agents }) => agents.some((a) => a.values?.flat().every((v) => !v)),
      "only chores": (each) => valuesOf(each).every((value) => value <= 0),
      "both signs": (each) => new Set(valuesOf(each).filter(Boolean).map(Math.sign)).size === 2,
      "a birthday agent": birthdayOf,
    }),
  )("often, but not always, have %s", (_, has) => {
    expect(sample.filter(has).length).toBeGreaterThan(50);
    expect(sample.filter(has).length).toBeLessThan(450);
  });

  test("have at most five groups, unless the domain asks for more", () => {
    const counts = (domain) => new Set(fc.sample(instances(domain), 300).map((i) => i.groups));
    expect(counts({ agents: [1, 20] })).toEqual(new Set([1, 2, 3, 4, 5]));
    expect(counts({ groups: [5, 7] })).toEqual(new Set([5, 6, 7]));
    expect(counts({ layers: [8, 9] })).toEqual(new Set([8]));
  });

  test.each([
    {},
    { groups: [3, 4], agents: [5, 6], layers: [2, 3], cells: [2, 3], signs: "nonnegative" },
    { agents: [1, 1], birthday: true },
    { layers: [3, 3], signs: "nonpositive", birthday: "A2" },
  ])("stay valid and within %j as they shrink", (domain) => {
    const seen = [];
    for (let seed = 0; seed < 8; seed++) {
      const small = (instance) =>
        seen.push(instance) && valuesOf(instance).filter(Boolean).length < 3;
      fc.check(fc.property(instances(domain), small), { seed, numRuns: 5 });
    }
    for (const instance of seen.filter((_, k) => k % 3 === 0)) {
      const { groups, agents, layers, time } = instance;
      const counts = {
        groups,
        agents: agents.length,
        layers: layers.length,
        cells: time.length - 1,
      };
      for (const [key, count] of Object.entries(counts)) {
        const [min, max] = domain[key] ?? [1, Infinity];
        expect(count >= min && count <= max, key).toBe(true);
      }
      const sign = { nonnegative: 1, nonpositive: -1 }[domain.signs] ?? 0;
      expect(valuesOf(instance).every((v) => v * sign >= 0 && !Object.is(v, -0))).toBe(true);
      if (domain.birthday !== true) expect(birthdayOf(instance)).toBe(domain.birthday);
      expect(feasibility(instance, fc.sample(divisions(instance), 1)[0]).failures).toEqual([]);
    }
  });

  test.each([1, 2, 3, 4, 5])("shrink to the least failure (seed %d)", (seed) => {
    const property = fc.property(instances(), (each) =>
      valuesOf(each).every((value) => value > -7),
    );
    expect(fc.check(property, { seed }).counterexample[0]).toMatchObject({
      groups: 1,
      time: [0, 1],
      agents: [{ name: "A1", values: [[-7]] }],
    });
  });

  test.each([
    [{ group: [2, 2] }, "a key of domain: expected one of groups, agents"],
    [{ groups: 3 }, "domain.groups: expected [min, max], but found 3"],
    [{ groups: [3, 2] }, "domain.groups[1]: expected a whole number, at least 3"],
    [{ agents: [1, 2], layers: [3, 3] }, "no instance within it"],
    [{ signs: "positive" }, "domain.signs: expected one of"],
    [{ agents: [1e9, 1e9] }, "the limit is 100000"],
  ])("refuse the domain %j", (domain, message) => {
    expect(() => instances(domain)).toThrow(message);
  });
});

test("divisions are feasible, and split only where that is allowed", () => {
  let split = 0;
  const cases = fc
    .tuple(instances(), fc.boolean())
    .chain(([instance, contiguous]) =>
      divisions(instance, { contiguous }).map((division) => [instance, division, contiguous]),
    );
  fc.assert(
    fc.property(cases, ([instance, division, contiguous]) => {
      expect(feasibility(instance, division, contiguous).failures).toEqual([]);
      if (!feasibility(instance, division).ok) split++;
    }),
  );
  expect(split).toBeGreaterThan(20);
});

test("points lie in the complex, on faces of every dimension", () => {
  const supports = fc
    .sample(points(4), 200)
    .map((point) => chooseFacet(groupOfOrder(4), point).filter(({ weight }) => weight > 0n).length);
  expect(new Set(supports)).toEqual(new Set([1, 2, 3, 4]));
});

test.each([1, 2, 4, 6, 9])("a labelling for q = %d commutes with the action", (q) => {
  const group = groupOfOrder(q);
  fc.assert(
    fc.property(labellings(q, 5), points(q), fc.nat(q - 1), (labelling, point, g) => {
      const label = labelling(point);
      const moved = labelling(translate(group, g, point));
      expect(label.map((_, j) => moved[group.add(g, j)])).toEqual(label);
      expect(label.reduce((a, b) => a + b)).toBe(5);
      const rewritten = point.map((rook) => ({ ...rook, weight: 3n * rook.weight })).reverse();
      expect(labelling(rewritten)).toEqual(label);
    }),
  );
});
