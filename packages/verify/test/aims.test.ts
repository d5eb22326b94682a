import { expect, test } from "vitest";
import { verify } from "../src/index.ts";

/** Ada and Bo want only the pool, which has one place. Cy likes the court a little better. */
function planWith(aimBounds, rules = {}, rest = {}) {
  const agents = Object.entries({ Ada: [1, 0], Bo: [1, 0], Cy: [1, 2] }).map(([name, values]) => ({
    name,
    values: values.map((value) => [value]),
  }));
  return {
    format: "rookcut-plan/2",
    instance: { layers: ["Pool", "Court"], time: [0, 60], agents },
    rules: {
      slots: 1,
      meetings: [1, 1],
      activities: { Pool: { max: 1 }, Court: { max: 3 } },
      ...rules,
    },
    slots: [[0, 60]],
    rota: [[0], [1], [1]],
    assignment: [0, 1, 2],
    epsilon: 1,
    aimBounds,
    ...rest,
  };
}

const unwanted = (bound, prices = ["place 0 0 1", "meetings 0 -1", "meetings 1 -1"]) => ({
  unwanted: { bound, denominator: "1", prices },
});
const totalShare = (bound, denominator = "1") => ({
  totalShare: { bound, denominator, prices: [`place 0 0 ${denominator}`] },
});
const broken = (file) => verify(file).failures.map(({ rule }) => rule);

test("two people for one place prove an hour of unwanted time, and no more", () => {
  expect(verify(planWith(unwanted("60"))).aimBounds).toEqual({
    anySlots: false,
    unwanted: "60",
    leastShare: null,
    totalShare: null,
    totalShareGap: null,
  });
  expect(verify(planWith(unwanted("60.000001")))).toMatchObject({
    failures: [{ rule: "aim-bounds", message: expect.stringContaining("they give 60") }],
    aimBounds: null,
  });
});

test("the same prices fail under rules that let both have what they want", () => {
  const twoPlaces = { activities: { Pool: { max: 2 }, Court: { max: 3 } } };
  expect(broken(planWith(unwanted("60"), twoPlaces))).toEqual(["aim-bounds"]);
  expect(broken(planWith(unwanted("60"), { meetings: [0, 1] }))).toEqual(["aim-bounds"]);
});

test("a bound on the total is rounded down to the shares' common denominator", () => {
  expect(verify(planWith(totalShare("5/3", "100"))).aimBounds.totalShareGap).toBe("0");
  expect(verify(planWith(totalShare("2"))).aimBounds.totalShareGap).toBe("1/3");
  // With so coarse a denominator, Cy's two thirds are rounded up to a whole.
  expect(broken(planWith(totalShare("5/3")))).toEqual(["aim-bounds"]);
});

test("a bound on the least share refutes that everyone has more", () => {
  const prices = ["share 0 1", "share 1 1", "place 0 0 1"];
  const claim = (bound) => planWith({ leastShare: { bound, denominator: "1", prices } });
  expect(verify(claim("0")).aimBounds.leastShare).toBe("0");
  expect(broken(claim("-1/100"))).toEqual(["aim-bounds"]);
});

test.each([
  [true, { minSlot: 60 }],
  [true, { minSlot: 60, break: 10 }],
  [false, { minSlot: 30 }],
  [false, { minSlot: 50, break: 10 }],
])("anySlots is %s under %o", (expected, rules) => {
  expect(verify(planWith(unwanted("60"), rules)).aimBounds.anySlots).toBe(expected);
});

test("the bounds of a plan that breaks a rule are not vouched for", () => {
  const verdict = verify(planWith(unwanted("60"), {}, { rota: [[0], [0], [1]] }));
  expect(verdict).toMatchObject({ failures: [{ rule: "places" }], aimBounds: null });
});

test.each([
  [{ envy: {} }, /aimBounds\.envy/],
  [{ unwanted: { bound: "0", denominator: "1", prices: [], note: "" } }, /unwanted\.note/],
  [{ unwanted: { bound: "0", denominator: "0", prices: [] } }, /denominator: must be positive/],
  [unwanted("0", ["toll 0 1"]), /prices\[0\]: .* is no known price/],
  [unwanted("0", ["place 0 1"]), /is no known price/],
  [unwanted("0", ["place 0 0 0.5"]), /is no known price/],
  [unwanted("0", [`place 0 0 ${"9".repeat(41)}`]), /is no known price/],
  [unwanted("0", [7]), /is no known price/],
  [unwanted("0", ["place 1 0 1"]), /there is no slot 1/],
  [unwanted("0", ["layer 3 0 1"]), /there is no agent 3/],
  [unwanted("0", ["run 0 0 0 -1"]), /must not be negative/],
  [unwanted("0", ["unwanted 1"]), /has no price of the kind unwanted/],
  [unwanted("0", ["share 0 1"]), /has no price of the kind share/],
])("%j is unreadable", (aimBounds, message) => {
  expect(() => verify(planWith(aimBounds))).toThrow(message);
});

test("it refuses groups of several people, which it was not written for", () => {
  const file = planWith(unwanted("0"));
  const inTwo = {
    instance: { ...file.instance, groups: 2 },
    rota: [[0], [1]],
    assignment: [0, 1, 1],
  };
  expect(() => verify({ ...file, ...inTwo })).toThrow(/^aimBounds: .* each person is a group/);
  expect(() => verify(planWith(unwanted("0"), { sizes: [1, 2, 0] }))).toThrow(/rules\.sizes/);
});
