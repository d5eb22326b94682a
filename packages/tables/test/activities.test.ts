import { plan } from "@rookcut/solvers";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { readActivities, readRules, readTables } from "../src/index.ts";
import { lines } from "./support.ts";
import { workbook } from "./write-workbook.ts";

const CHOICES = lines(
  "Name,Class,Age,Choice 1,Choice 2",
  "Iris,7a,12,kiln,Loom",
  "Noé,8b,14,LOOM,Kiln",
  "Max,9a,15,Kiln,Loom",
);
const WEEK = lines(
  "Name,Activity,Mon 9-12,Mon 13-15,Tue 9-12",
  "Iris,Kiln,yes,no,",
  "Iris,Loom,no,no,no",
  "Noé,Kiln,no,n/a,maybe",
  "Noé,Loom,no,yes,yes",
);

const withActivities = (wishes, rows, options = {}) =>
  readTables(wishes, { ...options, activities: { name: "a.csv", content: lines(...rows) } });

test.each([
  ["Activity,Max,Min", "Kiln,12,4"],
  ["Workshop;Plätze;Mindestens", "Kiln;12;4"],
  ["Atelier,Places,Minimum,Salle", "Kiln,12,4,B2"],
  ["club_name,min_size,max_size,length (min)", "Kiln,4,12,45"],
  ["Camp list,", "Taller,Plazas", "Kiln,4-12", "Total,12"],
])("places are found under %j", async (...rows) => {
  const { rules } = await withActivities(CHOICES, rows, { unlisted: "keep" });
  expect(rules.activities).toEqual({ Kiln: { max: 12, min: 4 } });
});

test("the table's spelling counts, and an activity that nobody chose is still offered", async () => {
  const { instance, notes } = await withActivities(CHOICES, [
    "Activity,Max",
    "Dye,3",
    "LOOM,3",
    "Kiln,3",
  ]);
  expect(instance.layers).toEqual(["Kiln", "LOOM", "Dye"]);
  expect(instance.agents[1].values).toEqual([["1"], ["2"], ["0"]]);
  expect(notes.join()).toContain('nobody chose "Dye"');
});

test.each([
  ["their own numbers", ["No.,Activity,Max", "20,Loom,3", "10,Kiln,3"], "10,20"],
  ["their order", ["Activity,Max", "Loom,3", "Kiln,3"], "2,1"],
  ["numbers and names at once", ["Code,Title,Max", "K,Kiln,3", "L,Loom,3"], "k,Loom"],
])("activities may go by %s", async (_, rows, choices) => {
  const { instance } = await withActivities(
    lines("Name,Choice 1,Choice 2", `Iris,${choices}`),
    rows,
  );
  expect([instance.layers, instance.agents[0].values]).toEqual([
    ["Kiln", "Loom"],
    [["2"], ["1"]],
  ]);
});

test("a choice that matches nothing is reported with the nearest name", async () => {
  const slip = (options) =>
    withActivities(`${CHOICES}Eve,7a,12,Lomm,Kiln`, ["Activity,Max", "Kiln,3", "Loom,3"], options);
  await expect(slip()).rejects.toThrow(
    'line 5, column D: "Lomm" is not in the table of activities, where the nearest is "Loom"',
  );
  const eve = async (options) => (await slip(options)).instance.agents[3].values.join();
  expect(await eve({ answers: { Lomm: "Loom" } })).toBe("1,2");
  expect(await eve({ unlisted: "drop" })).toBe("1,0");
  expect(await eve({ unlisted: "keep" })).toBe("1,0,2");
});

test.each([
  ["Grade", "7 or 8", ["Max"]],
  ["Class", "7a; 9a", ["Noé"]],
  ["Grades", "8-9", ["Iris"]],
  ["Age", "14+", ["Iris"]],
  ["Max age", "14", ["Max"]],
  ["Open to", "Year 9", ["Iris", "Noé"]],
  ["Who", "Iris and Max", ["Noé"]],
  ["Class", "not 8b", ["Noé"]],
  ["Grade", "all", []],
])("%s %s keeps out %j", async (heading, text, names) => {
  const { rules, instance } = await withActivities(CHOICES, [
    `Activity,${heading}`,
    `Kiln,${text}`,
    "Loom,",
  ]);
  expect(rules.cannot ?? []).toEqual(names.map((agent) => ({ agent, layer: "Kiln" })));
  expect(JSON.stringify(instance)).not.toContain("7a");
});

test.each([
  [["Activity,Open", "Kiln,9:00-10:00"], "540-600 1980-2040"],
  [["Activity,Hours", "Kiln,afternoon only"], "720-1080"],
  [["Activity,Day,From,To", "Kiln,Mon,2 pm,3 pm", ",Tue,,10:00"], "840-900 1440-2040"],
  [["Activity,Max,Mon,Tue", "Kiln,5,,x"], "1440-2160"],
  [["Activity,Periods", 'Kiln,"1, 3"'], "540-720 1980-2160"],
  [["Activity,Open", "Kiln,never"], ""],
])("%j opens the kiln at %j", async (rows, expected) => {
  const { rules } = await withActivities(WEEK, rows);
  expect(rules.activities.Kiln.open.map((span) => span.join("-")).join(" ")).toBe(expected);
});

test("periods share out the time of wishes that have none", async () => {
  const rows = ["Activity,Max,Round 1,Round 2,Round 3", "Kiln,2,1,0,1", "Loom,2,1,1,0"];
  const { instance, rules } = await withActivities(CHOICES, rows);
  expect(instance.time).toEqual(["0", "1"]);
  expect(rules).toMatchObject({ slots: 3, activities: { Loom: { open: [["0", "2/3"]] } } });
  const planned = await withActivities(CHOICES, rows, { planned: { from: "9:00", to: "12:00" } });
  expect(planned.rules.activities.Kiln.open).toEqual([
    ["540", "600"],
    ["660", "720"],
  ]);
});

test("wishes with no times take those of the activities, if all have some", async () => {
  const { instance } = await withActivities(CHOICES, [
    "Activity,When",
    "Kiln,Tue 9:00-10:00",
    "Loom,Tue 11:00-11:30",
  ]);
  expect(instance).toMatchObject({
    clock: { firstDay: "Tuesday" },
    time: ["540", "600", "660", "690"],
    closed: [["600", "660"]],
  });
  expect(instance.agents[0].values[0]).toEqual(["120", "0", "60"]);
});

test("a head count makes a poll of times a shift that must be staffed", async () => {
  const poll = lines("Name,Mon 9-12,Tue 9-12", "Iris,yes,no");
  const { instance, rules } = await withActivities(poll, ["Task,Needed,Runs", "Desk,2 or 3,5"]);
  expect(instance.layers).toEqual(["Desk"]);
  expect(rules.activities).toEqual({ Desk: { max: 3, min: 2, runs: 5, required: true } });
});

test.each([
  [
    'line 2: expected a whole number as the most people of "Kiln"',
    "Activity,Max",
    "Kiln,many",
    "Loom,2",
  ],
  ["needs at least 5 people, but takes at most 2", "Activity,Max,Min", "Kiln,2,5", "Loom,2,1"],
  ['"soon" is not a time', "Activity,Open", "Kiln,soon"],
  ["it is open on certain days, but the wishes have no times", "Activity,Open", "Kiln,Mon"],
  ["it lists no activities", "Activity,Max"],
  ["it is empty", ""],
])("a table of activities is refused with %j", async (message, ...rows) => {
  await expect(withActivities(CHOICES, rows)).rejects.toThrow(message);
});

test.each([
  ["Club,Minimum,Capacity,Round A", "Kiln,4,11,1", "Loom,2,9,0"],
  ["Name,Seats", "Kiln,9", "Loom,4"],
  ["HallName,Capacity,Minimum,Period_1", "Kiln,9,2,1", "Loom,4,2,1"],
  ["Activity,Opens,Closes", "Kiln,9:00,12:00"],
  ["Workshop,Max,Room,Teacher", "Kiln,9,A,Roy", "Loom,4,B,Lee"],
])("%j never becomes people", async (...rows) => {
  const error = await readTables(lines(...rows)).catch((error) => error);
  expect(error.notice).toMatchObject({
    cause: expect.stringContaining("holds no wishes"),
    remedy: { option: "activities" },
  });
});

test.each([
  ["Name,Min,Max,Mon,Tue", "Iris,1,2,1,0"],
  ["Activity,Max,Iris,Noé", "Kiln,1,2,3", "Loom,3,2,2"],
  ["Shift,Needed,Iris,Noé", "Mon 9-12,2,yes,no", "Tue 9-12,3,yes,yes"],
])("%j is still a table of wishes", async (...rows) => {
  expect((await readTables(lines(...rows))).people.map(({ name }) => name)).toContain("Iris");
});

test("the activities may be another sheet of the same workbook", async () => {
  const cells = (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => line.split(","));
  const file = {
    name: "camp.xlsx",
    content: workbook({ Offer: cells("Club,Places\nKiln,2\nLoom,3"), Wishes: cells(CHOICES) }),
  };
  expect((await readTables(file)).people).toHaveLength(3);
  expect((await readTables(file, { activities: file })).rules.activities).toEqual({
    Kiln: { max: 2 },
    Loom: { max: 3 },
  });
});

test("its rows are text that can be edited before they become rules", async () => {
  const reading = await readTables(CHOICES);
  const { rows } = await readActivities(
    { name: "a", content: "Activity,Max,Grade\nKiln,2,7\nLoom,3," },
    reading.people,
  );
  expect(rows[0]).toMatchObject({ name: "Kiln", max: "2", only: { Grade: "7" } });
  const { rules } = await readRules(
    reading,
    {},
    { rows: [{ ...rows[0], max: "1", only: {} }, rows[1]] },
  );
  expect(rules).toEqual({ activities: { Kiln: { max: 1 }, Loom: { max: 3 } } });
});

test.each(["Iris\nNoé\nMax\nEve", "Pupil,Hut\nIris,1\nNoé,1\nMax,2\nEve,2"])(
  "the plain list %j plans a rotation",
  async (names) => {
    await expect(readTables(names)).rejects.toThrow("--activities");
    const { instance, rules } = await withActivities(names, ["Kiln", "Loom"]);
    const result = await plan(instance, { ...rules, groups: 2 });
    expect(instance.agents.map(({ name }) => name)).toEqual(["Iris", "Noé", "Max", "Eve"]);
    expect([verify(result).ok, result.rota.map((own) => own.toSorted())]).toEqual([
      true,
      [
        [0, 1],
        [0, 1],
      ],
    ]);
  },
);

test("under strict, a no is a rule, and a blank beside it is not", async () => {
  expect((await readTables(WEEK, { strict: true })).rules.cannot).toEqual([
    { agent: "Iris", layer: "Kiln", time: ["780", "900"] },
    { agent: "Iris", layer: "Loom" },
    { agent: "Noé", time: ["540", "720"] },
  ]);
});

test("where no answer says no, what she left out is a rule", async () => {
  const { rules, notes } = await readTables(
    lines(",Mon 9-10,Mon 10-11", "Iris,OK,", "Noé,OK,(OK)"),
    { strict: true },
  );
  expect(rules.cannot).toEqual([{ agent: "Iris", time: ["600", "660"] }]);
  expect(notes.join()).toContain("no answer says no");
});

test("a column names the groups", async () => {
  const text = lines("Name,Class,Choice 1", "Iris,10a,Kiln", "Noé,9b,Loom", "Max,10A,Kiln");
  const { groups, notes } = await readTables(text, { groupsFrom: "class" });
  expect(groups).toEqual({ names: ["9b", "10a"], members: [["Noé"], ["Iris", "Max"]] });
  expect(notes.join()).not.toContain("ignored");
  expect((await readTables(text, { groupsFrom: "A" })).groups.names).toEqual([
    "Iris",
    "Noé",
    "Max",
  ]);
  await expect(readTables(text, { groupsFrom: "Hut" })).rejects.toThrow(
    'the columns about people are "Class"',
  );
  await expect(readTables(`${text}Eve,,Loom`, { groupsFrom: "Class" })).rejects.toThrow(
    'line 5, column A: "Eve" has no "Class"',
  );
});
