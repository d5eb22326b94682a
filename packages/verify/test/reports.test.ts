import { expect, test } from "vitest";
import { sharedVerifier, verify } from "../src/index.ts";
import { example, intervals, plan, table } from "./example.ts";

test("a named birthday agent's values do not count, and others are shown at their worst", () => {
  const claim = { birthday: "A2", epsilon: "1/2" };
  const birthdayAssignments = [
    [2, 1, 0],
    [0, 2, 1],
    [0, 1, 2],
  ];
  const verdict = verify(
    table(
      [
        [3, 0, 1],
        [0, 1, 3],
        [9, 0, 0],
      ],
      { claim, birthdayAssignments },
    ),
  );
  expect(verdict).toMatchObject({ ok: true, envy: "1/2", totalShare: 0.5 });
  expect(verdict.agents).toEqual([
    { name: "A0", groups: [0, 2], share: "1/4", margin: "-1/2", shares: [0.75, 0, 0.25] },
    { name: "A1", groups: [1, 2], share: "1/4", margin: "-1/2", shares: [0, 0.25, 0.75] },
    { name: "A2", groups: [0, 1, 2], share: null, margin: null, shares: null },
  ]);
});

test("the total share counts those who envy, and is null with no assignment", () => {
  const values = [
    [3, 1],
    [7, 1],
  ];
  const envious = verify(table(values, { assignment: [0, 1] }));
  expect(envious).toMatchObject({ ok: false, envy: "3/4", totalShare: 3 / 4 + 1 / 8 });
  expect(verify(table(values, { assignment: null }))).toMatchObject({
    envy: null,
    totalShare: null,
  });
});

test("a birthday case is checked for group 0 too", () => {
  const cases = (birthdayAssignments) =>
    verify(table([[1, 1], undefined], { claim: { birthday: "A1" }, birthdayAssignments })).failures;
  expect(
    cases([
      [1, 0],
      [0, 1],
    ]),
  ).toEqual([]);
  expect(
    cases([
      [0, 1],
      [0, 1],
    ]),
  ).toMatchObject([{ rule: "birthday" }]);
  expect(cases([null, [0, 1]])).toMatchObject([{ rule: "birthday", groups: [0] }]);
});

test("envy is the worst agent's, wherever she stands", () => {
  expect(
    verify(
      table(
        [
          [0, 1],
          [2, 1],
        ],
        { assignment: [0, 1] },
      ),
    ).envy,
  ).toBe("1");
});

test("with no fair assignment there is no envy to give, and no share", () => {
  expect(
    verify(
      table([
        [1, 0],
        [1, 0],
      ]),
    ),
  ).toMatchObject({
    envy: null,
    agents: { 0: { name: "A0", groups: [], share: null, margin: null, shares: [1, 0] } },
  });
});

test("with one group, nobody has a rival", () => {
  expect(verify(table([[5]])).agents).toMatchObject([{ share: "1", margin: "0" }]);
});

test("a proportional share is exact when a knife lies inside a cell", () => {
  expect(
    verify(example({ claim: { fairness: "proportional" }, assignment: [1, 0] })).failures[0],
  ).toEqual({
    rule: "proportional",
    message: '"Ada" in group 1 misses her proportional share by 0.2143 of her scale',
    agents: ["Ada"],
    groups: [1],
    amount: "3/14",
  });
});

test("time outside the span is worth nothing", () => {
  const division = [[intervals("-5..1")], [intervals("1..9")]];
  expect(
    verify(
      table(
        [
          [1, 3],
          [0, 0],
        ],
        { division },
      ),
    ).agents[0].shares,
  ).toEqual([0.25, 0.75]);
});

test("intervals are put in order, and those of no length are dropped", () => {
  const division = [[intervals("1/2..1 2..2 0..1/2")], [intervals("1..2")]];
  expect(
    verify(
      table(
        [
          [0, 0],
          [0, 0],
        ],
        { division },
      ),
    ),
  ).toMatchObject({
    ok: true,
    division: [[intervals("0..1/2 1/2..1")], division[1]],
  });
});

test.each([2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1, "9007199254740993", "9007199254740993/2"])(
  "a lone value of %s keeps its sign and all its digits",
  (value) => {
    const file = table(
      [
        [0, value],
        [0, 0],
      ],
      { assignment: [0, 1] },
    );
    expect(verify(file)).toMatchObject({ ok: false, envy: "1" });
  },
);

test("a shared verifier reads one instance once, and gives the usual verdicts", () => {
  const check = sharedVerifier();
  const { instance, ...rest } = table([
    [3, 1],
    [1, 3],
  ]);
  let reads = 0;
  const watched = {
    ...instance,
    get time() {
      reads++;
      return instance.time;
    },
  };
  const verdicts = [
    [0, 1],
    [1, 0],
  ].map((assignment) => check({ ...rest, instance: watched, assignment }));
  expect([reads, ...verdicts.map(({ envy }) => envy)]).toEqual([1, "0", "1/2"]);
  expect(check(plan())).toEqual(verify(plan()));
});
