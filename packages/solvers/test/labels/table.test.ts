import { Rational, range } from "@rookcut/common";
import { groupOfOrder } from "@rookcut/complex";
import { expect, test } from "vitest";
import { divisionOf } from "../../src/division/3-long-knives/encoding.ts";
import { panelOf } from "./support.ts";

const cutAt = (knife, order = [0, 1]) =>
  divisionOf(groupOfOrder(2), [0], { cuts: [0, knife, 1].map((x) => Rational.parse(x)), order });

const evenly = (value) => ({
  layers: ["Cake"],
  time: [0, 1],
  agents: ["Ada", "Bo"].map((name) => ({ name, values: [[value]] })),
});

test.each([3, "1e-300", `${10n ** 300n}`])(
  "a value of %s decides what floats cannot",
  async (value) => {
    const oracle = panelOf(evenly(value));
    const best = async (knife) => {
      const answers = await oracle.ask(cutAt(knife));
      return range(2).filter((g) => answers.prefers(0, g));
    };
    expect(await best(`0.5${"0".repeat(40)}1`)).toEqual([0]);
    expect(await best(`0.4${"9".repeat(40)}`)).toEqual([1]);
    expect(await best("1/2")).toEqual([0, 1]);
  },
);

test("a division with its groups renamed is the same query", async () => {
  const oracle = panelOf(evenly(1));
  const [plain, renamed] = [await oracle.ask(cutAt("2/3")), await oracle.ask(cutAt("2/3", [1, 0]))];
  expect([plain.label([0, 1]), renamed.label([0, 1])]).toEqual([
    [1, 0],
    [0, 1],
  ]);
  expect(oracle.setting.counter.steps).toBe(1);
});
