import { planCases } from "@rookcut/lab";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, plan, solve } from "../../src/index.ts";
import { lengths, morning, planned, small } from "./support.ts";

const rulesFor = async (instance, options) =>
  (await planned(instance, { effort: 1e-6, ...options })).rules;

describe("defaults", () => {
  test("are those of the manual", async () => {
    expect(await rulesFor(morning())).toEqual({
      slots: 4,
      minSlot: "15",
      maxSlot: "45",
      step: "5",
      break: "0",
      fill: true,
      closed: [],
      sizes: null,
      together: [],
      apart: [],
    });
    expect(await rulesFor({ ...morning(), clock: undefined })).toMatchObject({ step: null });
    expect(await rulesFor(morning(), { groups: 2 })).toMatchObject({ slots: 4 });
  });

  test.each([
    [{ length: 30 }, { fill: true, step: "5" }],
    [{ length: 25 }, { fill: false, step: "5" }],
    [{ length: 27 }, { fill: false, step: "1" }],
    [{ length: "45/2" }, { fill: false, step: null }],
    [{ break: 4 }, { fill: true, step: "1", minSlot: "27/2", maxSlot: "81/2" }],
    [
      { break: 4, step: 5 },
      { fill: false, step: "5" },
    ],
    [{ maxSlot: 10 }, { fill: false, minSlot: "5" }],
    [{ step: 0 }, { step: null }],
    [{ sizes: [5, 3] }, { sizes: [5, 3] }],
    [{ step: 60 }, { slots: 2 }],
    [
      { step: 60, slots: 4 },
      { minSlot: null, maxSlot: "60" },
    ],
    [{ closed: ["09:10-09:20"] }, { fill: true, minSlot: "10" }],
    [
      { slots: 1, closed: ["10:00-10:30"] },
      { fill: false, minSlot: "30", maxSlot: "90" },
    ],
    [
      { minSlot: "0h20", maxSlot: "1h", break: "5min" },
      { minSlot: "20", maxSlot: "60", break: "5" },
    ],
  ])("give way to %j", async (options, rules) => {
    expect(await rulesFor(morning(), options)).toMatchObject(rules);
  });

  test("give up slots last, and say why", async () => {
    const notes = [];
    const { slots } = await rulesFor(morning(), {
      minSlot: 45,
      onNote: (text) => notes.push(text),
    });
    expect(slots).toBe(2);
    expect(notes).toEqual([
      "4 slots of at least 45 minutes need 180, and 120 are open. So the plan has 2.",
    ]);
  });

  test("never refuse what some choice of the rules left out would allow", async () => {
    const optional = ["slots", "minSlot", "maxSlot", "step", "fill"];
    await fc.assert(
      fc.asyncProperty(planCases(), fc.subarray(optional), async ({ instance, rules }, dropped) => {
        const whole = await plan(instance, { ...rules, effort: 1e-6 }).catch((error) => error);
        fc.pre(!(whole instanceof InputError));
        const kept = Object.entries(whole.rules).filter(([rule]) => !dropped.includes(rule));
        const clock = { firstDay: null };
        const used = await rulesFor({ ...instance, clock }, Object.fromEntries(kept));
        expect(used).toMatchObject(Object.fromEntries(kept));
      }),
    );
  });
});

describe("a table with no times", () => {
  const camp = small([0, 1], 2, [[3], [2], [1]], [[1], [2], [3]]);

  test("has equal slots, and gives each group its favourites", async () => {
    const result = await planned(camp, { slots: 2 });
    expect(lengths(result)).toEqual(["1/2", "1/2"]);
    expect(result.assignment.map((g) => result.rota[g].toSorted())).toEqual([
      [0, 1],
      [1, 2],
    ]);
  });

  test("says that choices count only with fewer slots", async () => {
    const notes = [];
    for (const slots of [undefined, 2])
      await planned(camp, { slots, onNote: (text) => notes.push(text) });
    expect(notes).toEqual([expect.stringContaining("With fewer slots")]);
  });

  test("takes clock times from `from` and `to`, in whole minutes", async () => {
    const result = await planned(camp, { from: "9:00", to: "12:00" });
    expect(result.instance).toMatchObject({ time: ["540", "720"], clock: { firstDay: null } });
    expect(lengths(result)).toEqual(["60", "60", "60"]);
    expect(lengths(await planned(camp, { from: 9, to: "10:40" }))).toEqual(["30", "30", "30"]);
    const lunch = await planned(camp, { from: "10am", to: "2pm", closed: ["12:00-13:00"] });
    expect(lunch.slots).toEqual([
      ["600", "660"],
      ["660", "720"],
      ["780", "840"],
    ]);
  });
});

describe("closed time", () => {
  // From Monday 09:00 to Wednesday 09:00.
  const days = (firstDay) => morning({ hours: 48, firstDay, layers: 1 });

  test.each([
    [
      "Monday",
      { closed: ["12:00-13:00"] },
      [
        [720, 780],
        [2160, 2220],
      ],
    ],
    [
      "Monday",
      { closed: ["22:00-6:00"] },
      [
        [1320, 1800],
        [2760, 3240],
      ],
    ],
    ["Monday", { closed: ["Tue 12:00–13:00"] }, [[2160, 2220]]],
    ["Monday", { closed: ["Tue 12-13"] }, [[2160, 2220]]],
    ["Monday", { closed: ["tuesday"] }, [[1440, 2880]]],
    ["2026-05-18", { closed: ["Tue 1pm-2:30pm"] }, [[2220, 2310]]],
    ["2026-05-18", { closed: ["2026-05-20"] }, [[2880, 3420]]],
    [
      null,
      { closed: ["600-700", [650, "1500/2"], ["12:30", "13:00"]] },
      [
        [600, 780],
        [2190, 2220],
      ],
    ],
    [
      null,
      { from: "10:00", to: "16:00" },
      [
        [540, 600],
        [960, 2040],
        [2400, 3420],
      ],
    ],
  ])("from %s, %j", async (firstDay, options, closed) => {
    expect((await rulesFor(days(firstDay), options)).closed).toEqual(
      closed.map((ends) => ends.map(String)),
    );
  });

  test("includes the instance's own, unless all time is asked for", async () => {
    const instance = { ...morning(), closed: [[570, 600]] };
    expect((await rulesFor(instance, { closed: ["10:00-10:15"] })).closed).toEqual([
      ["570", "615"],
    ]);
    expect((await rulesFor(instance, { allTime: true })).closed).toEqual([]);
  });

  test("is noted when it closes nothing", async () => {
    const notes = [];
    await rulesFor(morning(), { closed: ["1:00-2:00"], onNote: (text) => notes.push(text) });
    expect(notes).toEqual(['closed: "1:00-2:00" is outside the instance\'s time']);
  });

  test("bare hours are hours, and other numbers are said to be minutes", async () => {
    const notes = [];
    const closedBy = async (text) =>
      (await rulesFor(morning(), { closed: [text], onNote: (own) => notes.push(own) })).closed;
    expect(await closedBy("9-10")).toEqual([["540", "600"]]);
    expect(await closedBy("9:30-10")).toEqual([["570", "600"]]);
    expect(await closedBy("570-600")).toEqual([["570", "600"]]);
    expect(notes).toEqual([
      'closed: "570-600" is read as minutes from midnight, which is 09:30 to 10:00',
    ]);
    for (const text of ["12-1", "1-2pm"]) {
      await expect(closedBy(text)).rejects.toThrow("could mean several things");
    }
  });
});

const A = (...numbers) => numbers.map((k) => `A${k}`);

test.each([
  [
    { slots: 4, minSlot: 45 },
    "slots, minSlot: 4 slots of at least 45 minutes need 180, and 120 are open",
  ],
  [
    { slots: 4, length: 30, break: 5 },
    "slots, length, break: 4 slots of at least 30 minutes, with 3 breaks of 5, need 135, and 120 are open",
  ],
  [{ minSlot: "3h" }, "minSlot: 1 slot of at least 180 minutes needs 180, and 120 are open"],
  [
    { minSlot: 40, maxSlot: 30 },
    "minSlot, maxSlot: no slot is at least 40 and at most 30 minutes long",
  ],
  [{ length: 20, minSlot: 30 }, "length, minSlot: no slot is 20 long and at least 30"],
  [
    { fill: true, maxSlot: 20 },
    "fill, maxSlot: 4 slots of at most 20 minutes fill 80, and 120 are open",
  ],
  [
    { fill: true, slots: 1, closed: ["10:00-10:05"] },
    "slots, fill: 1 slot cannot fill 2 open stretches",
  ],
  [
    { length: 20, step: 15 },
    /^length, step: 1 slot of .* multiples of 15 cannot fit in an open stretch of 120/,
  ],
  [
    { slots: 5 },
    "slots: 5 are asked for, and after 4 every group has had every activity; for free periods, add --meetings 4",
  ],
  [{ closed: ["08:00-12:00"] }, "closed: none of the time from 09:00 to 11:00 is left open"],
  [{ from: "14:00", to: "15:00" }, /^from, to: none of the time/],
  [{ closed: ["lunch"] }, /^closed: "lunch" does not start with a weekday/],
  [{ closed: ["10:00"] }, /^closed: "10:00" is not a span of time/],
  [{ closed: ["Mon 9:00-10:00"] }, /days have no names/],
  [{ closed: ["700-600"] }, /must start before it ends/],
  [{ break: "-5" }, /^break: must be positive or zero/],
  [{ length: "soon" }, 'length: "soon" is not a length; write it like 45, 1h30, 2d or 4w'],
  [{ effort: 0 }, /^effort: expected a positive number/],
  [{ sizes: [5, 1, 1, 2] }, "sizes: they sum to 9, but there are 8 agents"],
  [{ together: [A(1, 9)] }, 'together: nobody is named "A9"'],
  [{ apart: [A(1, 1)] }, 'apart: "A1" stands twice in one list'],
  [{ together: A(1, 2) }, /^together: expected lists of names/],
  [{ together: [A(1, 2), A(2, 3)] }, /^together, groups: 3 people stay together .* at most 2$/],
  [
    { groups: 2, sizes: [5, 3], together: [A(1, 2), A(3, 4), A(5, 6), A(7, 8)] },
    /^together, sizes: 4 sets of at least 2 .* only 3/,
  ],
  [{ apart: [A(1, 2, 3, 4, 5)] }, /^apart, groups: 5 people stay apart .* 4 groups$/],
  [
    { groups: 2, together: [A(1, 2), A(2, 3)], apart: [A(1, 3)] },
    /^together, apart: "A1" and "A3"/,
  ],
  [
    { groups: 2, apart: [A(1, 2), A(2, 3), A(3, 1)] },
    /^apart, groups: no way to put 8 people in 2 groups/,
  ],
])("%j is refused", async (options, message) => {
  const error = await plan(morning(), options).catch((caught) => caught);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toEqual(
    typeof message === "string" ? message : expect.stringMatching(message),
  );
});

test("hours need clock times, and solve points to plan for more layers than groups", async () => {
  const plain = { ...morning(), clock: undefined };
  await expect(plan(plain, { break: "1h" })).rejects.toThrow(/^break: "1h" needs clock times/);
  await expect(plan(plain, { closed: ["9:00-9:30"] })).rejects.toThrow(/plain numbers/);
  await expect(solve(plain, { groups: 2 })).rejects.toThrow(/more layers than groups.*plan/);
});
