import { instances } from "@rookcut/lab";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, NotFoundError } from "../src/index.ts";
import { solved } from "./solved.ts";

const sometimes = (...values) => fc.constantFrom(undefined, undefined, undefined, ...values);

const options = fc.record({
  method: sometimes("pivot", "anneal", "walk", "two-knives"),
  fairness: sometimes("proportional"),
  equalLength: sometimes(true),
  round: sometimes("1/12", 1),
  prefer: sometimes("even", "welfare"),
  sizes: sometimes("even", "lopsided"),
});

function sizesOf(kind, { agents: { length: n }, groups: q }) {
  const size = (g) => (kind === "even" ? Math.floor((n + g) / q) : g === 0 ? n - q + 1 : 1);
  return kind && Array.from({ length: q }, (_, g) => size(g));
}

test("any options together give what was asked, a refusal, or an honest not-found", async () => {
  await fc.assert(
    fc.asyncProperty(
      instances({ groups: [1, 4], birthday: true }),
      options,
      async (instance, chosen) => {
        const sizes = sizesOf(chosen.sizes, instance);
        const outcome = await solved(instance, { ...chosen, sizes }).catch((error) => error);
        if (outcome instanceof InputError) {
          expect(outcome.message).toMatch(
            /^(prefer|equalLength|round|method|groups|layers|sizes|agents\[\d+\]\S*): /,
          );
        } else if (outcome instanceof NotFoundError) {
          expect(outcome.message).toMatch(/no theorem/i);
        } else {
          const { fairness = "envy-free", equalLength = false } = chosen;
          expect(outcome).toMatchObject({ claim: { fairness, equalLength, sizes: sizes ?? null } });
        }
      },
    ),
    { numRuns: 60 },
  );
});
