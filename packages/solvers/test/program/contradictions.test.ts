import { Rational, range } from "@rookcut/common";
import { expect, test } from "vitest";
import { hasContradiction } from "../../src/plan/contradictions/index.ts";
import { allRotas, randomTask } from "./support.ts";

const FIRST = 10_000 * Number(process.env.SEED ?? 1);
const NAMES = ["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy"];

const situationOf = ({ cake, rules, slots, members }, rest = {}) => ({
  rules,
  span: [cake.time[0], cake.time.at(-1)],
  slots,
  slotsAreFixed: true,
  groups: members.length,
  members,
  agentNames: cake.measures.map((_, i) => NAMES[i] ?? `P${i}`),
  layerNames: ["Art", "Pool", "Chess", "Drama"].slice(0, cake.layers),
  ...rest,
});

const possible = (task) => !allRotas(task).next().done;

test("never calls impossible what the brute force can do, and explains most of the rest", () => {
  let [impossible, explained] = [0, 0];
  for (const seed of range(600).map((k) => FIRST + k)) {
    const task = randomTask(seed);
    const found = hasContradiction(situationOf(task));
    if (possible(task)) expect(found, `seed ${seed}`).toBe(false);
    else [impossible, explained] = [impossible + 1, explained + +found];
  }
  expect(explained / impossible).toBeGreaterThan(0.9);
});

test("allows for other slots and other groups where they are not fixed", () => {
  let found = 0;
  for (const seed of range(600).map((k) => FIRST + k)) {
    const task = randomTask(seed);
    // These slots and groups are one choice of many, so what they allow must not be refused.
    const [from, to] = task.slots[0];
    const minSlot = [null, to.minus(from), to.over(Rational.of(2))][seed % 3];
    const rules = { ...task.rules, minSlot, together: [task.members[0]] };
    const open = situationOf(task, { rules, slotsAreFixed: false, members: undefined });
    if (!hasContradiction(open)) continue;
    expect(possible(task), `seed ${seed}`).toBe(false);
    found++;
  }
  expect(found).toBeGreaterThan(150);
});
