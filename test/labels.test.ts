import { Rational } from "@rookcut/common";
import { generate } from "@rookcut/lab";
import { solve } from "@rookcut/solvers";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { rookcut, scratch } from "./support/command.ts";

const instanceOf = (family, agents, layers, seed) =>
  generate({ family, agents, layers, groups: 3, cells: 12, seed });

/** Every copy of a value in which one number has been changed, and is still well formed. */
function* alterations(value, key) {
  if (typeof value === "number") yield* value > 0 ? [value - 1, value + 1] : [1];
  else if (typeof value === "object") {
    for (const [field, inner] of Object.entries(value)) {
      for (const altered of alterations(inner, field)) {
        yield Array.isArray(value) ? value.with(+field, altered) : { ...value, [field]: altered };
      }
    }
  } else if (key !== "method") {
    for (const step of key === "grid" ? ["1", value] : ["1e-50", "-1e-50", "1"]) {
      yield `${Rational.parse(value).plus(Rational.parse(step))}`;
    }
  }
}

test.each([
  [["random", 3, 2, 2], { method: "walk", birthday: "A2" }],
  [["signed", 6, 3, 4], { method: "walk", mesh: 0.01 }],
  [["sparse", 6, 1, 3], { method: "walk", sizes: [1, 3, 2] }],
  [["chores", 4, 3, 3], { method: "scan" }],
  [["peaks", 5, 2, 4], { method: "scan" }],
  [["random", 7, 2, 3], { method: "two-knives", birthday: "A1" }],
  [["alike", 7, 1, 3], { method: "two-knives", sizes: [1, 4, 2] }],
])(
  "every altered witness is rejected: %j %j",
  async ([family, agents, layers, groups], options) => {
    const certificate = await solve(instanceOf(family, agents, layers), { groups, ...options });
    expect(verify(certificate).ok).toBe(true);
    const altered = [...alterations(certificate.witness)];
    expect(altered.length).toBeGreaterThan(20);
    for (const witness of altered) {
      const rules = verify({ ...certificate, witness }).failures.map(({ rule }) => rule);
      expect({ witness, rules }).toMatchObject({ rules: ["witness"] });
    }
    for (const field of Object.keys(certificate.witness)) {
      const witness = { ...certificate.witness, [field]: undefined };
      expect(() => verify({ ...certificate, witness })).toThrow(`witness.${field}`);
    }
  },
);

test.each(["walk", "scan", "two-knives"])(
  "a witness of %s fits only its own certificate",
  async (method) => {
    const options = { method, birthday: "A1" };
    const [own, other] = await Promise.all(
      [1, 2].map((seed) => solve(instanceOf("random", 5, 2, seed), options)),
    );
    // With this epsilon any division is fair, so only the witness can fail.
    const loose = { ...own, claim: { ...own.claim, epsilon: "2" } };
    const reason = (change) => verify({ ...loose, ...change }).failures[0].message;
    expect(reason({ witness: other.witness })).toMatch(/none of its vertices|is labelled/);
    expect(reason({ instance: other.instance })).toMatch(/is labelled/);
  },
);

test("the command certifies a label search, and exits with 1 or 2 for a spoilt witness", () => {
  const cwd = scratch({ "in.json": instanceOf("random", 5, 2) });
  const args = ["solve", "in.json", "--method", "two-knives", "--epsilon", "1e-12", "--json"];
  const certificate = JSON.parse(rookcut(args, { cwd }).stdout);
  const status = (change) => {
    const input = JSON.stringify({
      ...certificate,
      witness: { ...certificate.witness, ...change },
    });
    return rookcut(["verify", "-"], { input }).status;
  };
  const { omega, omegaDelta } = certificate.witness.determinants;
  const swapped = { determinants: { omega: omegaDelta, omegaDelta: omega } };
  expect([{}, swapped, { labels: "none" }].map(status)).toEqual([0, 1, 2]);
});
