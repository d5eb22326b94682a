// Opening spreadsheets: the table of activities, and columns whose roles the user gives.
import { describe, expect, test } from "vitest";
import { JOBS } from "../src/jobs/index.ts";
import { NO_RULES } from "../src/jobs/rules.ts";
import { NO_WORK, withReading } from "../src/plan/work.ts";

const FORM = `Name,Class,1st choice,2nd choice
Ada,7a,art,chess
Bo,7a,art,drama
Cy,8b,art,chess
Di,8b,chess,drama`;
const ACTIVITIES = `Activity,Places,Periods,Class
Art,2,,
Chess,4,2,
Drama,4,,7a
Film,4,,`;

const fileOf = (text) => new File([text], text === ACTIVITIES ? "activities.csv" : "form.csv");
const open = (texts, more = {}) =>
  JOBS.open({ files: texts.map(fileOf), options: {}, expected: "sheet", ...more });
const planFor = async ({ sheet, rules }) =>
  (await JOBS.plan({ sheet, rules }, () => {})).draft.plan;

describe("a table of activities", () => {
  test("gives the same work whether it is opened with the ratings or after them", async () => {
    const together = withReading(NO_WORK, await open([ACTIVITIES, FORM]));
    const first = withReading(NO_WORK, await open([FORM]));
    const present = { sheet: first.sheet, activities: [] };
    const after = withReading(first, await open([ACTIVITIES], { present }));
    expect(after.rules).toEqual(together.rules);
    expect(after.sheet.people).toEqual(together.sheet.people);

    const { instance, rules } = await planFor(after);
    expect(instance.layers).toEqual(["Art", "Chess", "Drama", "Film"]);
    expect(rules).toMatchObject({
      slots: 2,
      activities: { Art: { max: 2 }, Chess: { max: 4, open: [["1/2", "1"]] } },
      cannot: ["Cy", "Di"].map((agent) => ({ agent, layer: "Drama" })),
    });
  });

  test("waits for the ratings, and stays when a later export of them is opened", async () => {
    expect((await open([ACTIVITIES])).kind).toBe("early");
    const work = withReading(NO_WORK, await open([ACTIVITIES, FORM]));
    const present = { sheet: work.sheet, activities: work.rules.activities };
    const later = withReading(work, await open([`${FORM}\nEd,8b,film,art`], { present }));
    expect(later.rules).toEqual(work.rules);
    expect(later.sheet.frame.layers).toEqual(work.sheet.frame.layers);
  });

  test("makes a rotation of a plain list of names", async () => {
    const names = ["Name\nAda\nBo\nCy"];
    expect((await open(names)).kind).toBe("refusal");
    const { sheet } = await open(names, { activities: fileOf("Activity,Places\nPool,2\nGym,2") });
    expect(sheet.people[2]).toEqual({ name: "Cy", ratings: [["1"], ["1"]] });
  });

  test("that is typed wrongly is refused under the activity's name", async () => {
    const { sheet } = await open([FORM]);
    const rules = { ...NO_RULES, activities: [{ name: "art", max: "lots" }] };
    const { notice } = await planFor({ sheet, rules }).catch((error) => error);
    expect(notice).toMatchObject({ place: '"art"', options: ["activities"] });
  });
});

test("a column gives the groups and their names, and a pin overrules it", async () => {
  const { sheet } = await open([FORM]);
  const rules = { ...NO_RULES, groupsFrom: "Class", slots: "1", effort: "0.1" };
  expect(await planFor({ sheet, rules })).toMatchObject({
    groupNames: ["7a", "8b"],
    assignment: [0, 0, 1, 1],
  });
  const pinned = await planFor({ sheet, rules: { ...rules, pins: [{ agent: "Bo", group: 1 }] } });
  expect(pinned.assignment).toEqual([0, 1, 1, 1]);
});

test("a table is shown with its roles, and is read again under others", async () => {
  const [{ rows, layout }] = (await open([FORM])).previews;
  expect(rows[1]).toEqual({ number: 2, cells: ["Ada", "7a", "art", "chess"] });
  expect(layout.columns.map(({ role }) => role)).toEqual(["name", "attribute", "choice", "choice"]);
  const layouts = [{ ...layout, columns: layout.columns.with(3, { role: "ignore" }) }];
  const { sheet } = await open([FORM], { options: { layouts } });
  expect(sheet.frame.layers).toEqual(["art", "chess"]);
});
