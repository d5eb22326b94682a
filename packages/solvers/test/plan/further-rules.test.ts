import { list, Random, range } from "@rookcut/common";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/index.ts";
import { camp, lengths, morning, planned, refusal, timetables } from "./support.ts";

const meetingsOf = ({ rota }) => rota.map((row) => row.filter((layer) => layer !== null).length);

async function withNotes(instance, options) {
  const notes = [];
  const result = await planned(instance, { ...options, onNote: (note) => notes.push(note) });
  return { ...result, notes };
}

/** One activity in shifts of two hours, which each person can do with a chance of 3 in 4. */
function desk(people, shifts) {
  const random = new Random(1);
  const agents = list(people, (i) => ({
    name: `P${i}`,
    values: [list(shifts, () => (random.next() < 0.75 ? 1 : 0))],
  }));
  const time = range(shifts + 1).map((k) => 480 + 120 * k);
  return { layers: ["Desk"], time, clock: { firstDay: null }, agents };
}

test("a plan has the second format only if a rule needs it", async () => {
  const idle = { activities: { L1: {} }, meetings: null, repeats: 1, cannot: [], pins: null };
  const first = await planned(morning(), idle);
  expect([first.format, "pins" in first.rules]).toEqual(["rookcut-plan/1", false]);
  const second = await planned(morning(), { pins: [{ agent: "A1", group: 3 }] });
  expect([second.format, second.assignment[0]]).toEqual(["rookcut-plan/2", 3]);
});

test.each([undefined, "even", "wishes"])(
  "groups are formed under all rules at once, with the aim %s",
  async (prefer) => {
    const result = await planned(morning({ hours: 3, agents: 13 }), {
      prefer,
      length: 30,
      meetings: [3, 4],
      repeats: 2,
      activities: {
        L1: { open: ["9:00-10:30"], max: 7, min: 6 },
        L2: { runs: 2 },
        L3: { required: true },
      },
      cannot: [
        { agent: "A1", layer: "L3" },
        { agent: "A2", time: "9:00-10:00" },
      ],
      pins: [
        { agent: "A3", layer: "L2", slot: 5 },
        { agent: "A4", layer: "L1" },
        { agent: "A5", group: 0 },
      ],
      together: [["A5", "A6"]],
      apart: [["A1", "A2"]],
    });
    const rows = timetables(result);
    expect(rows.A1).not.toContain("L3");
    expect(rows.A2.slice(0, 2)).toEqual(["-", "-"]);
    expect([rows.A3[5], result.assignment[5]]).toEqual(["L2", 0]);
    expect(result.rules.cannot[1]).toEqual({ agent: "A2", time: ["540", "600"] });
  },
);

test("slots move into the opening hours", async () => {
  const activities = Object.fromEntries(
    ["L1", "L2"].map((name) => [name, { open: ["11:10-12:00"] }]),
  );
  const options = { slots: 2, length: 25, meetings: 2, activities, effort: 0.2 };
  const { slots } = await planned(morning({ hours: 4, layers: 2, groups: 2 }), options);
  expect(slots).toEqual([
    ["670", "695"],
    ["695", "720"],
  ]);
});

test("classes keep their members, their sizes and their names", async () => {
  const classOf = [1, 1, 1, 1, 1, 0, 0, 2];
  const pins = classOf.map((group, i) => ({ agent: `A${i + 1}`, group }));
  const result = await planned(morning(), { pins, groupNames: ["7a", "7b", "7c"] });
  expect(result).toMatchObject({
    assignment: classOf,
    groupNames: ["7a", "7b", "7c"],
    rules: { sizes: [2, 5, 1] },
  });
});

describe("defaults", () => {
  test("people with places and no times get one period, and are told how to get more", async () => {
    const { rules, notes } = await withNotes(camp(30, 5), { capacity: 8 });
    expect(rules).toMatchObject({ slots: 1, meetings: [1, 1] });
    expect(notes).toEqual([expect.stringContaining("--slots 3")]);
  });

  test("many people with neither groups nor places are told of both", async () => {
    const { notes } = await withNotes(camp(13, 4), {});
    expect(notes).toEqual([expect.stringMatching(/in 13 periods.*--capacity.*--groups/)]);
  });

  test("everyone is busy in every period, and the periods are the table's own", async () => {
    const instance = {
      ...morning({ layers: 4, hours: 1.5 }),
      groups: 8,
      time: [540, 585, 600, 663],
    };
    const result = await planned(instance, { capacity: 3 });
    expect([lengths(result), result.rules.meetings]).toEqual([
      ["45", "15", "63"],
      [3, 3],
    ]);
  });

  test("shifts are shared out", async () => {
    const result = await planned(desk(5, 6), {
      activities: { Desk: { min: 2, max: 3, required: true } },
    });
    expect(result.rules).toMatchObject({ slots: 6, meetings: [2, 4], repeats: 6 });
  });

  test("more meetings than activities bring repeats and slots", async () => {
    const { rules } = await planned(camp(4, 3), { meetings: 6 });
    expect(rules).toMatchObject({ repeats: 2, slots: 8 });
  });

  test("meetings give way to an absence and to opening hours, with a note", async () => {
    const away = await withNotes(morning(), {
      length: 30,
      cannot: [{ agent: "A1", time: "9:00-9:30" }],
    });
    expect([away.rules.meetings, timetables(away).A1[0]]).toEqual([[3, 4], "-"]);
    expect(away.notes).toEqual([
      expect.stringContaining("each group has 3 to 4 meetings in 4 slots"),
    ]);
    const shut = await planned(morning(), {
      length: 30,
      activities: { L1: { open: ["9:00-10:00"] } },
    });
    expect(Math.min(...meetingsOf(shut))).toBe(3);
  });

  test("meetings do not give way to a lack of places", async () => {
    const error = await refusal(camp(30, 4), { slots: 2, capacity: 7 });
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/28 places for 30 people/);
  });

  test("an activity with no places among others that have some is pointed out", async () => {
    const { notes } = await withNotes(camp(6, 3), {
      slots: 1,
      activities: { A: { max: 3 }, B: { max: 3 } },
    });
    expect(notes).toEqual([expect.stringMatching(/^"C": .* one person at a time/)]);
  });
});

test("more people than annealing takes can each have a timetable, by their wishes only", async () => {
  const result = await planned(camp(300, 6), { slots: 2, capacity: 60 });
  expect(result.assignment).toEqual(range(300));
  const error = await refusal(camp(300, 6), { slots: 2, capacity: 60, prefer: "even" });
  expect(error.notice.remedy).toMatchObject({ option: "prefer", value: "wishes" });
  expect((await refusal(camp(300, 6), { slots: 2 })).message).toMatch(
    /300 groups, but the limit is 256/,
  );
});

test.each([
  [
    { activities: { Pool: {} } },
    'activities: no activity is named "Pool"; there are "L1", "L2", "L3", "L4"',
  ],
  [
    { activities: { L1: { most: 3 } } },
    'activities: "most" is not one of max, min, open, runs, required',
  ],
  [
    { activities: { L1: { max: 1.5 } } },
    'activities: the max of "L1" must be a whole number, 0 or more, but is 1.5',
  ],
  [
    { activities: { L1: { min: 5, max: 3 } } },
    'activities: "L1" needs at least 5 people, and holds at most 3',
  ],
  [{ activities: [] }, "activities: expected limits by the name of the activity, but found a list"],
  [{ capacity: 0 }, "capacity: expected a whole number, at least 1, but found 0"],
  [{ meetings: [3, 2] }, "meetings: the least, 3, is more than the most, 2"],
  [{ repeats: 0 }, "repeats: expected a whole number, at least 1, but found 0"],
  [{ cannot: [{ agent: "Zed" }] }, 'cannot: nobody is named "Zed"'],
  [{ cannot: "A1" }, 'cannot: expected a list, but found "A1"'],
  [{ pins: [{ agent: "A1" }] }, 'pins: a pin of "A1" must name either an activity or a group'],
  [
    { pins: [{ agent: "A1", group: 4 }] },
    'pins, groups: "A1" is pinned to group 5, and the last is group 4',
  ],
  [
    { slots: 2, pins: [{ agent: "A1", layer: "L1", slot: 2 }] },
    'pins, slots: "A1" is pinned in slot 3, and the last is slot 2',
  ],
  [
    { pins: [0, 1].map((group) => ({ agent: "A1", group })) },
    'pins: "A1" is pinned to both group 1 and group 2',
  ],
  [
    { pins: ["A1", "A2", "A3"].map((agent) => ({ agent, group: 0 })) },
    'pins, groups: 3 people are pinned to group 1 ("A1", "A2", "A3"), which holds at most 2',
  ],
  [
    { groups: 2, groupNames: ["7a", "7a"] },
    "groupNames: expected 2 different names, one for each group",
  ],
  [{ meetings: 2, slots: 1001 }, "slots: 1001 slots, but the limit is 1000"],
])("%j is refused", async (options, message) => {
  const error = await refusal(morning(), options);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toBe(message);
});
