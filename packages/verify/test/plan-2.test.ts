// test/false/plan has a plain case of each rule. These are the edges.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { verify } from "../src/index.ts";
import { personal, plan } from "./example.ts";

/** Ada and Cy are in the first of two groups, and Bo and Di in the second. */
const second = (rules, changes = {}) =>
  plan({ format: "rookcut-plan/2", rules: { slots: 2, ...rules }, ...changes });
const messages = (file) => verify(file).failures.map(({ rule, message }) => `${rule}: ${message}`);
const free = { meetings: [0, 9] };
const sea = (rules) => ({ ...free, activities: { Sea: rules } });
const three = { slots: "0..30 30..60 60..90" };

test.each([
  [{}, {}],
  [{ activities: null, meetings: null, repeats: null, cannot: null, pins: null }, {}],
  [{ activities: { Sea: null, Hill: {} } }, {}],
  [
    { slots: 3, repeats: 2 },
    { ...three, rota: "010 101" },
  ],
  [{ meetings: [0, 1] }, { rota: "-- 1-" }],
  [sea({ max: 4, min: 4, runs: 1 }), { rota: "01 0-" }],
  [sea({ max: 0, min: 3, runs: 0 }), { rota: "1- -1" }],
  [
    sea({
      open: [
        [45, 200],
        [-5, 45],
      ],
    }),
    {},
  ],
  [sea({ open: [[0, 89]], required: true }), { rota: "01 1-" }],
  [{ ...sea({ min: 1, runs: 1 }), sizes: [4, 0] }, { assignment: [0, 0, 0, 0] }],
  [{ cannot: [{ agent: "Ada", layer: "Sea", time: [45, 90] }] }, {}],
  [{ cannot: [{ agent: "Ada", layer: "Hill", time: [0, 45] }] }, {}],
  [{ cannot: [{ agent: "Ada", time: [0, 45] }] }, { slots: "9..9 45..90" }],
  [{ ...free, cannot: [{ agent: "Ada" }] }, { rota: "-- 10" }],
  [
    {
      pins: [
        { agent: "Bo", layer: "Sea" },
        { agent: "Bo", layer: "Sea", slot: 1 },
      ],
    },
    {},
  ],
  [{ pins: [{ agent: "Ada", group: 0, layer: null }] }, {}],
])("holds: %j %j", (rules, changes) => {
  expect(messages(second(rules, changes))).toEqual([]);
});

test.each([
  [
    { ...free, slots: 3, repeats: 2 },
    { ...three, rota: "000 1--" },
    'rota: group 1 has "Sea" 3 times by slot 3, but the most is 2',
  ],
  [sea({ min: 1 }), { rota: "01 0-" }, 'rota: group 1 and group 2 both have "Sea" in slot 1'],
  [{}, { rota: "01 1-" }, "meetings: slot 2 has only 1 of its 2 entries"],
  [{ meetings: [2, 2] }, { rota: "01 1-" }, "meetings: group 2 has 1 meeting, but the least is 2"],
  [{ meetings: [0, 1] }, { rota: "01 1-" }, "meetings: group 1 has 2 meetings, but the most is 1"],
  [sea({ max: 3 }), { rota: "01 0-" }, 'places: "Sea" has 4 people in slot 1, but the most is 3'],
  [sea({ min: 3 }), { rota: "01 1-" }, 'places: "Sea" has 2 people in slot 1, but the least is 3'],
  [sea({ runs: 1 }), {}, 'places: "Sea" runs in 2 of the slots, but the most is 1'],
  [
    sea({ required: true }),
    { rota: "1- -1" },
    'places: "Sea" is required, but has nobody in slot 1, or in 1 more',
  ],
  [
    { ...sea({ required: true }), sizes: [4, 0] },
    { assignment: [0, 0, 0, 0] },
    'places: "Sea" is required, but has nobody in slot 2',
  ],
  [
    sea({
      open: [
        [0, 50],
        [51, 90],
      ],
    }),
    {},
    'open: "Sea" meets in slot 2, from 45 to 90, but is not open for all of that',
  ],
  [
    sea({ open: [] }),
    { rota: "01 1-" },
    'open: "Sea" meets in slot 1, from 0 to 45, but is not open for all of that',
  ],
  [
    { cannot: [{ agent: "Bo", time: [-9, 0.001] }] },
    {},
    'cannot: "Bo" has "Hill" in slot 1, from 0 to 45, but cannot have any meeting from -9 to 1/1000',
  ],
  [
    { cannot: [{ agent: "Ada", layer: "Sea" }] },
    { slots: "9..9 45..90" },
    'cannot: "Ada" has "Sea" in slot 1, from 9 to 9, but cannot have it',
  ],
  [
    { pins: [{ agent: "Bo", layer: "Sea", slot: 0 }] },
    {},
    'pins: "Bo" must have "Sea" in slot 1, but does not',
  ],
  [
    { pins: [{ agent: "Bo", group: 0 }] },
    { groupNames: ["7a", "7b"] },
    'pins: "Bo" must be in group "7a", but is in group "7b"',
  ],
])("is false: %j %j", (rules, changes, message) => {
  expect(messages(second(rules, changes))).toEqual([message]);
});

test("a failure names the meeting and the groups at fault", () => {
  const meeting = { during: ["0", "45"], layers: [0] };
  const rules = {
    ...sea({ max: 3, open: [[45, 90]] }),
    cannot: [{ agent: "Bo", layer: "Sea" }],
    pins: [
      { agent: "Di", layer: "Hill" },
      { agent: "Di", group: 0 },
    ],
  };
  expect(verify(second(rules, { rota: "01 0-" })).failures).toMatchObject([
    { rule: "places", ...meeting, groups: [0, 1] },
    { rule: "open", ...meeting, groups: [0, 1] },
    { rule: "cannot", ...meeting, groups: [1], agents: ["Bo"] },
    { rule: "pins", layers: [1], groups: [1], agents: ["Di"] },
    { rule: "pins", groups: [1, 0], agents: ["Di"] },
  ]);
});

test.each([
  [{ capacity: 3 }, /^rules\.capacity: unknown key/],
  [{ activities: [] }, /^rules\.activities: expected an object/],
  [{ activities: { "Deep sea": {} } }, /^rules\.activities\["Deep sea"\]: no layer is named/],
  [sea({ most: 3 }), /^rules\.activities\.Sea\.most: unknown key/],
  [sea({ max: "3" }), /^rules\.activities\.Sea\.max: expected a whole number at least 0/],
  [sea({ required: 1 }), /^rules\.activities\.Sea\.required: expected true or false/],
  [sea({ open: [[5, 5]] }), /^rules\.activities\.Sea\.open\[0\]: it must start before it ends/],
  [{ meetings: 2 }, /^rules\.meetings: expected a list/],
  [{ meetings: [2, 1] }, /^rules\.meetings\[1\]: expected a whole number at least 2/],
  [{ repeats: 0 }, /^rules\.repeats: expected a whole number at least 1/],
  [{ cannot: [{ layer: "Sea" }] }, /^rules\.cannot\[0\]\.agent: expected a name/],
  [{ cannot: [{ agent: "Ed" }] }, /^rules\.cannot\[0\]\.agent: no agent is named "Ed"/],
  [{ cannot: [{ agent: "Bo", layer: 0 }] }, /^rules\.cannot\[0\]\.layer: expected a name/],
  [{ cannot: [{ agent: "Bo", slot: 0 }] }, /^rules\.cannot\[0\]\.slot: unknown key/],
  [
    { cannot: [{ agent: "Bo", time: [0, null] }] },
    /^rules\.cannot\[0\]\.time\[1\]: expected a number/,
  ],
  [{ pins: [{ agent: "Bo" }] }, /^rules\.pins\[0\]: expected either a layer/],
  [{ pins: [{ agent: "Bo", group: 1, slot: 0 }] }, /^rules\.pins\[0\]: expected either/],
  [{ pins: [{ agent: "Bo", group: 1, layer: "Sea" }] }, /^rules\.pins\[0\]: expected either/],
  [{ pins: [{ agent: "Bo", group: 2 }] }, /^rules\.pins\[0\]\.group: .* from 0 to 1/],
  [{ pins: [{ agent: "Bo", layer: "Sea", slot: 2 }] }, /^rules\.pins\[0\]\.slot: .* from 0 to 1/],
])("is unreadable: %j", (rules, message) => {
  expect(() => verify(second(rules))).toThrow(message);
});

test("the new keys belong to the second format, and to their own places", () => {
  expect(() => verify(plan({ rules: { repeats: 1 } }))).toThrow(
    /^rules\.repeats: .* needs "rookcut-plan\/2"/,
  );
  expect(verify(plan({ groupNames: ["a", "b"] }))).toMatchObject({
    groupNames: null,
    unchecked: ["groupNames"],
  });
  expect(() => verify(second({}, { pins: [] }))).toThrow(/did you mean rules\.pins/);
  expect(() => verify(second({}, { groupNames: ["a", "a"] }))).toThrow(
    /^groupNames\[1\]: "a" duplicates/,
  );
});

test("the verdict has the rules in lowest terms, and they can be checked again", () => {
  const rules = {
    activities: {
      Hill: {},
      Sea: {
        max: 2,
        open: [
          [45, 90.5],
          [0, "90/2"],
        ],
      },
    },
    repeats: 2,
    cannot: [
      { agent: "Bo", layer: "Sea", time: [0, 0.5] },
      { agent: "Di", time: [90, 91], layer: null },
    ],
    pins: [
      { agent: "Bo", layer: "Sea", slot: 1 },
      { agent: "Cy", layer: "Sea", slot: null },
      { agent: "Di", group: 1 },
    ],
  };
  const verdict = verify(second(rules, { groupNames: ["7a", "7b"] }));
  expect(verdict).toMatchObject({
    ok: true,
    unchecked: [],
    groupNames: ["7a", "7b"],
    claim: { contiguous: false },
  });
  expect(verdict.rules).toEqual({
    ...verify(plan()).rules,
    activities: { Sea: { max: 2, min: null, open: [["0", "181/2"]], runs: null, required: false } },
    meetings: null,
    repeats: 2,
    cannot: [
      { agent: "Bo", layer: "Sea", time: ["0", "1/2"] },
      { agent: "Di", time: ["90", "91"] },
    ],
    pins: [
      { agent: "Bo", layer: "Sea", slot: 1 },
      { agent: "Cy", layer: "Sea" },
      { agent: "Di", group: 1 },
    ],
  });
  expect(verify(second(verdict.rules)).rules).toEqual(verdict.rules);
});

describe("a lower bound", () => {
  const lowerBound = { epsilon: 0, proof: { steps: [] } };

  test.each([
    ["activities", { Sea: { max: 2 } }],
    ["activities", { Sea: { required: true } }],
    ["meetings", [2, 2]],
    ["repeats", 2],
    ["cannot", [{ agent: "Bo", layer: "Hill" }]],
    ["pins", [{ agent: "Ada", group: 0 }]],
  ])("is unreadable under %s, even in a false plan", (key, value) => {
    const file = second({ [key]: value }, { lowerBound });
    expect(() => verify(file)).toThrow(`lowerBound: no proof can be checked under rules.${key}`);
  });

  test("is checked where no new rule is in force", () => {
    const rules = { activities: { Sea: {} }, repeats: 1, cannot: [], pins: [] };
    expect(verify(second(rules, { lowerBound }))).toMatchObject({ ok: true, lowerBound: "0" });
  });
});

test("envy leaves out the groups whose timetables she could not have", () => {
  const values = [
    [[1], [3], [4]],
    [[0], [1], [0]],
    [[0], [0], [1]],
  ];
  const verdictUnder = (...cannot) =>
    verify(
      personal(values, {
        rota: "0- 1- -2",
        rules: { cannot: cannot.map((entry) => ({ agent: "A0", ...entry })) },
      }),
    );
  expect(verdictUnder().failures).toMatchObject([
    { rule: "envy-free", groups: [0, 2], amount: "3/16" },
  ]);
  expect(verdictUnder({ time: [89, 90] })).toMatchObject({
    envy: "1/8",
    failures: [{ groups: [0, 1] }],
  });
  const alone = verdictUnder({ layer: "L1" }, { layer: "L2" });
  expect(alone).toMatchObject({ ok: true, envy: "0" });
  expect(alone.agents[0]).toMatchObject({
    envies: null,
    margin: "0",
    shares: [1 / 16, 3 / 16, 1 / 4],
  });
  expect(verdictUnder({ layer: "L2", time: [0, 45] }).agents[0]).toMatchObject({
    envies: 2,
    margin: "-3/16",
  });
});

test("unwanted time and the least share leave out those who value nothing", () => {
  const values = [
    [
      [2, 0, -1],
      [0, 0, 1],
    ],
    [
      [0, 0, -5],
      [0, 0, 0],
    ],
    [
      [1, 1, 1],
      [1, 1, 1],
    ],
  ];
  const verdict = verify(
    personal(values, { time: [0, 30, 60, 90], slots: "10..40.5 45..90", rota: "01 10 1-" }),
  );
  expect(verdict).toMatchObject({ unwanted: "51/2", leastShare: "61/360" });
  expect(verdict.agents).toMatchObject([
    { unwanted: "51/2", valuesNothing: false },
    { unwanted: "0", valuesNothing: true, share: "-1" },
    { unwanted: "0", valuesNothing: false },
  ]);
  expect(verify(plan())).toMatchObject({ unwanted: "0", leastShare: null });
});

test("a plan's figures are those of its division, checked as a certificate, however long the values", () => {
  const list = (each, length) => fc.array(each, { minLength: length, maxLength: length });
  const value = fc.constantFrom(0, 0, 1, 2, -1, "1/3", 2 ** 51 + 1, `${10n ** 30n + 1n}`);
  const rota = list(fc.stringMatching(/^[-012]{3}$/), 4).map((rows) => rows.join(" "));
  fc.assert(
    fc.property(list(list(list(value, 2), 3), 4), rota, (values, rota) => {
      const file = personal(values, { time: [0, 40, 90], slots: "0..25 25..61.5 70..90", rota });
      const { division, envy, totalShare, agents, failures } = verify(file);
      const { instance, assignment } = file;
      const other = verify({ format: "rookcut-certificate/1", instance, division, assignment });
      const ofEnvy = (all) =>
        all.filter(({ rule }) => rule === "envy-free").map(({ message, ...fields }) => fields);
      expect({ envy, totalShare, agents }).toMatchObject({
        envy: other.envy,
        totalShare: other.totalShare,
        agents: other.agents,
      });
      expect(ofEnvy(failures)).toEqual(ofEnvy(other.failures));
    }),
  );
});
