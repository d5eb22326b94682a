import { Rational, range } from "@rookcut/common";
import { generate, instances } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import { expect } from "vitest";
import { TableOracle } from "../../src/division/2-preferences/table-oracle.ts";
import { readTask } from "../../src/division/options.ts";
import { solve } from "../../src/index.ts";

export const family = (name, agents, layers, groups, seed = 1) =>
  generate({ family: name, agents, layers, groups, cells: 24, seed });

export const monotoneInstances = (layers) =>
  instances({ groups: [3, 3], layers, signs: "nonnegative" });

export const panelOf = (instance, options = {}) =>
  new TableOracle(readTask(instance, options).task);

export const atMost = (a, b) => Rational.parse(a).compare(Rational.parse(b)) <= 0;

/** Solves, and has the verifier accept the division, the witness and the least epsilon. */
export async function certified(instance, options) {
  const certificate = await solve(instance, options);
  const { failures, envy } = verify(certificate);
  expect(failures).toEqual([]);
  expect(certificate.witness.method).toBe(options.method);
  expect(envy).toBe(certificate.claim.epsilon);
  if (options.epsilon) expect(atMost(envy, options.epsilon)).toBe(true);
  return certificate;
}

export function permutations(q) {
  if (q === 0) return [[]];
  return permutations(q - 1).flatMap((rest) => range(q).map((at) => rest.toSpliced(at, 0, q - 1)));
}
