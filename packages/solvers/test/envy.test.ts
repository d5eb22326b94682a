import { list, Random, Rational, range } from "@rookcut/common";
import { generate } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { leastEpsilon } from "../src/core/assignment/least-envy.ts";
import { Appraiser } from "../src/core/cake/appraise.ts";
import { divisionIn, slotsBetween } from "../src/core/cake/division.ts";
import { enviesIn } from "../src/core/cake/envy.ts";
import { ownersOf } from "../src/division/3-long-knives/encoding.ts";
import { plainRotation } from "../src/division/3-long-knives/exact/equal-slots.ts";
import { certify } from "../src/division/certify.ts";
import { readTask } from "../src/division/options.ts";
import { mapValues } from "./solved.ts";

const CHANGES = [
  ["small integers", (value) => value % 3],
  ["values past 2³¹", (value) => value * 1e9],
  ["differences that floats cannot see", (value) => `1${"0".repeat(30)}${Math.abs(value) % 2}`],
  ["values past every float", (value, i) => `${value}e${i % 2 ? 350 : -350}`],
  ["decimals", (value) => value / 100],
];

/** Knives near the equal ones, some of them by less than a float can hold. */
function sampleOf(change, seed) {
  const random = new Random(seed);
  const instance = generate({ family: "signed", agents: 7, layers: 2, groups: 3, cells: 3, seed });
  const read = readTask(mapValues(instance, change), {});
  const shift = () => Rational.of(random.integer(-1, 1), 3n ** BigInt(7 ** random.integer(0, 3)));
  const cuts = list(4, (k) => Rational.of(k).plus(k % 3 ? shift() : Rational.ZERO));
  const owners = ownersOf(plainRotation(read.task));
  return { ...read, division: divisionIn({ slots: slotsBetween(cuts), owners }, 3) };
}

test.each(CHANGES)("floats never change a comparison of envies: %s", (_, change) => {
  for (const seed of range(12)) {
    const { task, division } = sampleOf(change, seed);
    const appraiser = new Appraiser(task.cake.time, division);
    const exact = task.cake.measures.flatMap((measure) => {
      const worth = appraiser.worth(measure);
      const most = worth.reduce((a, b) => (a > b ? a : b));
      expect(appraiser.favourites(measure)).toEqual(range(3).filter((g) => worth[g] === most));
      return worth.map((own) => Rational.of(most - own, measure.scale * appraiser.unit || 1n));
    });
    const envies = enviesIn(task.cake, division);
    expect(exact.map((_, pair) => envies.at(pair))).toEqual(exact);
    for (const epsilon of exact) {
      const excess = envies.against(epsilon);
      expect(exact.map((_, pair) => Math.sign(excess(pair)))).toEqual(
        exact.map((own) => own.compare(epsilon)),
      );
    }
  }
});

test.each(CHANGES)("the verifier finds no smaller epsilon than the least: %s", (_, change) => {
  for (const seed of range(8)) {
    const fairness = seed % 2 ? "proportional" : "envy-free";
    const { instance, task, division } = sampleOf(change, seed);
    const found = leastEpsilon(task, division, fairness);
    const certificate = certify(instance, task, found, { fairness, equalLength: false });
    expect(verify(certificate)).toMatchObject({ ok: true, envy: `${found.epsilon}` });
    if (found.epsilon.sign === 0) continue;
    const less = found.epsilon.times(Rational.of(10n ** 60n - 1n, 10n ** 60n));
    const claim = { ...certificate.claim, epsilon: `${less}` };
    expect(verify({ ...certificate, claim, assignment: null }).failures[0].rule).toBe("hall");
  }
});

test.each([2 ** 31 - 1, 2 ** 31, -(2 ** 31) - 1])("a total of %d is kept whole", (value) => {
  const instance = { layers: ["a"], time: [0, 1], agents: [{ name: "Ada", values: [[value]] }] };
  expect([...readTask(instance, {}).task.cake.measures[0].totals]).toEqual([0, value]);
});

test.each(CHANGES)("reading changes its input only when told to: %s", (_, change) => {
  const sizes = { agents: 4, layers: 2, groups: 2, cells: 3 };
  const input = mapValues(generate({ family: "signed", ...sizes }), change);
  const before = structuredClone(input);
  const { instance, task } = readTask(input, {});
  expect(input).toEqual(before);
  const inPlace = readTask(input, { inPlace: true });
  expect([inPlace.instance, inPlace.task.cake]).toEqual([instance, task.cake]);
  expect(inPlace.instance.agents[0].values).toBe(input.agents[0].values);
});
