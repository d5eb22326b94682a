// What `plan` promises under the rules of rookcut-plan/2, on cases that the brute force can decide.
import { Rational } from "@rookcut/common";
import { bruteForcePlan, planCases } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { expect } from "vitest";
import { plan } from "../../src/index.ts";

const cases = planCases({ format: "rookcut-plan/2", grid: true });
const planOrError = (instance, rules) =>
  plan(instance, { ...rules, prefer: "wishes", effort: 0.1 }).catch((error) => error);

/** The aims of `wishes` that come before envy. */
function aimsOf(file) {
  const { ok, unwanted, leastShare, agents } = verify(file);
  const total = agents.reduce((sum, { share }) => sum.plus(Rational.parse(share)), Rational.ZERO);
  return { ok, unwanted, leastShare, totalShare: `${total}` };
}

/** A search may miss a plan, but it never breaks a rule, and never calls a case with a plan impossible. */
export async function expectSound(numRuns) {
  const outcomes = new Set();
  // The reasons for a refusal pass over slots of no length.
  const withLengths = cases.filter(({ rules }) => rules.minSlot !== null);
  await fc.assert(
    fc.asyncProperty(withLengths, async ({ instance, rules }) => {
      const found = await planOrError(instance, rules);
      outcomes.add(found.code ?? "plan");
      if (found.code === "ROOKCUT_INPUT")
        expect(bruteForcePlan(instance, rules), found.message).toBeNull();
      else if (found instanceof Error) expect(found.code, found.stack).toBe("ROOKCUT_NOT_FOUND");
      else expect(verify({ ...found, format: "rookcut-plan/2", rules }).failures).toEqual([]);
    }),
    { numRuns },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(["plan", "ROOKCUT_INPUT"]));
}

/** With a timetable for each person and slots that cannot move, an integer program finds the optimum. */
export async function expectOptimal(numRuns) {
  let planned = 0;
  const personal = cases.filter(
    ({ instance, rules }) =>
      instance.groups === instance.agents.length &&
      rules.fill &&
      rules.minSlot !== null &&
      rules.minSlot === rules.maxSlot &&
      Object.values(rules.activities).some(({ max }) => max != null),
  );
  await fc.assert(
    fc.asyncProperty(personal, async ({ instance, rules }) => {
      const best = bruteForcePlan(instance, rules, { aim: "wishes" });
      const found = await planOrError(instance, rules);
      if (!best) {
        expect(found.code).toMatch(/^ROOKCUT_(INPUT|NOT_FOUND)$/);
        return;
      }
      if (found instanceof Error) throw found;
      planned++;
      expect(aimsOf(found)).toEqual(aimsOf(best));
    }),
    { numRuns },
  );
  expect(planned).toBeGreaterThan(0);
}
