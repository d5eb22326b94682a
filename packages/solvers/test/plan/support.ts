import { list, Random, Rational } from "@rookcut/common";
import { generate } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import { expect } from "vitest";
import { plan } from "../../src/index.ts";

export const exactly = (number) => Rational.parse(number, "number", Infinity);

/** A plan that the verifier accepts, with the least epsilon for its groups. Little effort is the default. */
export async function planned(instance, options = {}) {
  const result = await plan(instance, { effort: 0.02, ...options });
  const verdict = verify(result);
  expect(verdict.failures).toEqual([]);
  expect(result.epsilon).toBe(verdict.envy);
  return result;
}

/** The same with envy first, whatever the plan leaves out. */
export const fairest = (instance, options = {}) =>
  planned(instance, { prefer: "even", ...options });

/** The error with which options are refused. */
export const refusal = (instance, options) =>
  plan(instance, { effort: 0.02, ...options }).then(
    () => expect.unreachable("a plan was made"),
    (error) => error,
  );

/** Each person's activities by name, slot by slot, with "-" where she is free. */
export const timetables = ({ instance, rota, assignment }) =>
  Object.fromEntries(
    instance.agents.map(({ name }, i) => [
      name,
      rota[assignment[i]].map((layer) => instance.layers[layer] ?? "-"),
    ]),
  );

/** A table with no times, in which each person ranks some activities, with her first choice first. */
export function ranked(layers, choices) {
  const agents = Object.entries(choices).map(([name, ranking]) => ({
    name,
    values: layers.map((layer) => [
      ranking.includes(layer) ? layers.length - ranking.indexOf(layer) : 0,
    ]),
  }));
  return { layers, time: [0, 1], agents };
}

/** So many people, each of whom ranks three of the activities A, B, C, ... at random. */
export function camp(people, activities, seed = 1) {
  const random = new Random(seed);
  const layers = [..."ABCDEFGHIJ".slice(0, activities)];
  const choices = list(people, (i) => [`P${i}`, random.shuffled(layers).slice(0, 3)]);
  return ranked(layers, Object.fromEntries(choices));
}

export const lengths = ({ slots }) =>
  slots.map(([from, to]) => `${exactly(to).minus(exactly(from))}`);

/** Eight people and four activities, in cells of half an hour from 09:00. */
export function morning({ hours = 2, firstDay = null, ...shape } = {}) {
  const recipe = { family: "peaks", agents: 8, layers: 4, groups: 4, cells: 2 * hours, ...shape };
  const instance = generate(recipe);
  return { ...instance, time: instance.time.map((t) => 540 + 30 * t), clock: { firstDay } };
}

/** From rows of values, one list of layers for each agent. */
export function small(time, groups, ...values) {
  return {
    groups,
    time,
    layers: values[0].map((_, layer) => `L${layer}`),
    agents: values.map((own, i) => ({ name: "ABCDEFGHIJ"[i], values: own })),
  };
}
