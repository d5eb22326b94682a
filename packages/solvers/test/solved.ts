import { Rational } from "@rookcut/common";
import { verify } from "@rookcut/verify";
import { expect } from "vitest";
import { solve } from "../src/index.ts";

/** Every solver test ends here: the certificate, once the verifier has accepted it. */
export async function solved(instance, options = {}) {
  const birthday = instance.agents.find(({ values }) => !values)?.name;
  const certificate = await solve(instance, { birthday, ...options });
  const verdict = verify(certificate, { instance });
  expect(verdict.failures).toEqual([]);
  return { ...certificate, verdict };
}

export async function solvedExactly(instance, options = {}) {
  const certificate = await solved(instance, options);
  expect(certificate.claim.epsilon).toBe("0");
  return certificate;
}

export const exactly = (text) => Rational.parse(text, "test", Infinity);

export function mapValues(instance, change) {
  const agents = instance.agents.map(({ name, values }, i) => ({
    name,
    values: values?.map((row, layer) => row.map((value, t) => change(value, i, layer, t))),
  }));
  return { ...instance, agents };
}
