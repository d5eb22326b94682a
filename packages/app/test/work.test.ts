// A planner's work over time: changes by hand, late changes, and what the browser stores.
import { readFileSync } from "node:fs";
import { verify } from "@rookcut/verify";
import { describe, expect, test } from "vitest";
import { toActivity, toGroup } from "../src/jobs/arrangement.ts";
import { settle } from "../src/jobs/draft.ts";
import { JOBS } from "../src/jobs/index.ts";
import { textOf } from "../src/jobs/notices.ts";
import { NO_RULES } from "../src/jobs/rules.ts";
import { EXAMPLES } from "../src/plan/examples.ts";
import { needsGroups } from "../src/plan/grouping.ts";
import {
  isOutdated,
  keepsTimetable,
  NO_WORK,
  renamed,
  restored,
  rulesToPlan,
  withReading,
} from "../src/plan/work.ts";

const released = (name) =>
  readFileSync(new URL(`../../../test/released/${name}`, import.meta.url), "utf8");

const CLUBS = `Name,1st choice,2nd choice,3rd choice
Ada,Art,Chess,Drama
Bo,Art,Drama,Chess
Cy,Art,Chess,Film
Di,Chess,Art,Film
Ed,Drama,Film,Art
Flo,Film,Drama,Chess`;

async function sheetFrom(text) {
  const files = [new File([text], "form.csv")];
  return (await JOBS.open({ files, options: {}, expected: "sheet" })).sheet;
}

/** The work once Plan has been pressed. */
async function planned(work) {
  const rules = rulesToPlan(work);
  const kept = keepsTimetable(work) ? work.draft : undefined;
  const { draft } = await JOBS.plan({ sheet: work.sheet, rules, kept }, () => {});
  return { ...work, rules, draft: { ...draft, before: kept?.plan }, isEdited: false };
}

const begin = async (text, rules) =>
  planned({
    ...NO_WORK,
    sheet: await sheetFrom(text),
    rules: { ...NO_RULES, effort: "0.1", ...rules },
  });
const clubs = (rules = {}) => begin(CLUBS, { capacity: "2", slots: "2", ...rules });
const sports = (rules = {}) => begin(EXAMPLES[0].text, { groups: "3", ...rules });

function byHand(work, move) {
  const { slots, rota, assignment } = work.draft.changed ?? work.draft.plan;
  const now = { slots, rota, assignment };
  return { ...work, draft: { ...work.draft, changed: { ...now, ...move(now) } } };
}

/** Each person's activities, by name. */
function daysIn({ draft }) {
  const { instance, rota, assignment } = settle(draft).certificate;
  const dayOf = (agent) => rota[assignment[agent]].map((layer) => instance.layers[layer]);
  return Object.fromEntries(instance.agents.map(({ name }, agent) => [name, dayOf(agent)]));
}

describe("what the second release stored", () => {
  const stored = Object.fromEntries(
    released("page-1-storage.tsv")
      .trim()
      .split("\n")
      .map((line) => line.split("\t")),
  );
  const old = JSON.parse(stored["rookcut-page/1/timetable"]);
  const saved = JSON.parse(released("plan-1-page.json"));

  test("opens whole, and is the timetable that that release saved from it", () => {
    const work = restored(old);
    expect(work).toMatchObject(old);
    expect(isOutdated(work)).toBe(false);
    const { certificate, verdict } = settle(work.draft);
    expect(certificate).toMatchObject({ ...saved, format: "rookcut-plan/2" });
    expect(verdict.ok).toBe(true);
  });

  test("is planned again with its changes by hand", async () => {
    const { slots, assignment } = (await planned(restored(old))).draft.plan;
    expect({ slots, assignment }).toEqual({ slots: saved.slots, assignment: saved.assignment });
  });
});

describe("a change by hand", () => {
  test("is a pin in the file, and no longer one once it is moved back", async () => {
    const work = await sports();
    const [home] = work.draft.plan.assignment;
    const away = byHand(work, toGroup(0, (home + 1) % 3));
    const { certificate } = settle(away.draft);
    expect(certificate.rules.pins).toEqual([{ agent: "Amara", group: (home + 1) % 3 }]);
    expect(verify(certificate).ok).toBe(true);
    expect(settle(byHand(away, toGroup(0, home)).draft).certificate.format).toBe("rookcut-plan/1");
  });

  test("outlasts a new name, an edited rating and Plan", async () => {
    const first = await sports({ apart: [["Amara", "Bruno"]] });
    const [amara, bruno] = first.draft.plan.assignment;
    const moved = byHand(first, toGroup(0, 3 - amara - bruno));
    const work = { ...moved, ...renamed(moved, 0, "Mara") };
    expect(isOutdated(work)).toBe(false);
    expect(settle(work.draft).verdict).toMatchObject({
      ok: true,
      rules: { apart: [["Mara", "Bruno"]] },
    });

    work.sheet.people[5].ratings[0][0] = "1";
    const again = await planned({ ...work, isEdited: true });
    expect(again.rules.pins).toEqual([{ agent: "Mara", group: 3 - amara - bruno }]);
    expect(daysIn(again)).toEqual(daysIn(work));
  });

  test("of a name leaves a proof standing", async () => {
    const work = await clubs({ prove: true });
    const { verdict } = settle(renamed(work, 0, "Adele").draft);
    expect(verdict).toMatchObject({ ok: true });
    expect(verdict.aimBounds).not.toBeNull();
  });

  test("into a full activity is rejected, and Plan then moves one other person", async () => {
    const work = await clubs();
    const [before, art] = [daysIn(work), work.sheet.frame.layers.indexOf("Art")];
    expect(Object.values(before).filter(([first]) => first === "Art")).toHaveLength(2);
    expect(before.Flo).not.toContain("Art");
    const moved = byHand(work, toActivity(5, 0, art, 1));
    expect(settle(moved.draft).verdict.failures.map(({ rule }) => rule)).toEqual(["places"]);

    const mended = await planned(moved);
    expect(daysIn(mended).Flo[0]).toBe("Art");
    expect((await JOBS.review(mended.draft)).changes.affected).toBe(2);
  });

  test("overrules an earlier pin, and gives nobody an activity twice", async () => {
    const work = await clubs({ capacity: "6", pins: [{ agent: "Ada", layer: "Art", slot: 0 }] });
    const [, second] = daysIn(work).Ada;
    const moved = byHand(work, toActivity(0, 1, work.sheet.frame.layers.indexOf("Art"), 1));
    expect(daysIn(moved).Ada).toEqual([second, "Art"]);
    expect(rulesToPlan(moved).pins).toEqual([
      { agent: "Ada", layer: second, slot: 0 },
      { agent: "Ada", layer: "Art", slot: 1 },
    ]);
  });
});

describe("a late change", () => {
  test("from a later export of the form moves nobody who need not move", async () => {
    const work = await clubs();
    const later = withReading(work, { sheet: await sheetFrom(CLUBS.replace(/Ada.*\n/, "")) });
    expect([isOutdated(later), keepsTimetable(later)]).toEqual([true, true]);
    const { Ada, ...others } = daysIn(work);
    expect(daysIn(await planned(later))).toEqual(others);
  });

  test("in groups that were made unequal by hand moves nobody either", async () => {
    const first = await sports();
    const work = byHand(first, toGroup(0, (first.draft.plan.assignment[0] + 1) % 3));
    const sheet = { ...work.sheet, people: work.sheet.people.slice(0, -1) };
    const { Lars, ...others } = daysIn(work);
    expect(daysIn(await planned({ ...work, sheet }))).toEqual(others);
  });

  test("gives a calendar that replaces the one that was saved", async () => {
    const work = await sports();
    const calendarOf = async (source) => {
      const { file, plan } = await JOBS.save({ source, kind: "calendar", date: "2027-01-04" });
      const events = Array.from((await file.text()).matchAll(/UID:(.*)\s+SEQUENCE:(\d+)/g));
      return { plan, sequences: Object.fromEntries(events.map(([, uid, count]) => [uid, +count])) };
    };
    const first = await calendarOf(work.draft);
    const moved = byHand(work, toGroup(0, (work.draft.plan.assignment[0] + 1) % 3));
    const { sequences } = await calendarOf({ ...moved.draft, before: first.plan });
    expect(Object.keys(sequences)).toEqual(Object.keys(first.sequences));
    expect(Object.values(sequences).sort()).toEqual([0, 0, 0, 1, 1, 1, 1, 1, 1]);
  });

  test("other ratings, or another day, start afresh", async () => {
    const work = await clubs();
    expect(withReading(work, { sheet: await sheetFrom(EXAMPLES[0].text) }).draft).toBeUndefined();
    const issued = { ...work, issued: work.draft.plan };
    const keeps = (change) => keepsTimetable({ ...issued, rules: { ...work.rules, ...change } });
    expect([{ capacity: "3" }, { slots: "3" }, { groups: "2" }].map(keeps)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("a rule that has been cleared is not handed on by the old plan", async () => {
    const work = await clubs({
      cannot: [{ agent: "Ada", layer: "Art" }],
      from: "9:00",
      to: "11:00",
    });
    const rules = { ...work.rules, cannot: [], from: "", to: "" };
    const { plan } = (await planned({ ...work, rules, keeps: true })).draft;
    expect([plan.rules.cannot, plan.instance.time]).toEqual([[], ["0", "1"]]);
  });

  test("a saved plan is taken up with all its rules, and takes a later export too", async () => {
    const activities = [{ name: "Art", max: "3", open: "10:00-11:00" }, { name: "Judo" }];
    const hours = { from: "9:00", to: "11:30", closed: "Snack=11:00-11:30" };
    const work = await clubs({ activities, ...hours, cannot: [{ agent: "Bo", layer: "Film" }] });
    const { file } = await JOBS.save({ source: work.draft, kind: "certificate" });
    const resumed = { ...NO_WORK, ...JOBS.resume({ name: "", text: await file.text() }) };
    const { plan } = (await planned({ ...resumed, keeps: true })).draft;
    const { rules, rota, labels } = work.draft.plan;
    expect(plan).toMatchObject({ rules, rota, labels });

    const later = withReading(resumed, { sheet: await sheetFrom(CLUBS.replace(/Ada.*\n/, "")) });
    const { Ada, ...others } = daysIn(work);
    expect(daysIn(await planned(later))).toEqual(others);
  });
});

describe("the rules", () => {
  test("many people with no groups and no places are asked about", async () => {
    const sheet = await sheetFrom(CLUBS);
    const many = { ...sheet, people: Array(30).fill(sheet.people[0]) };
    const asks = (rules) => needsGroups(many, { ...NO_RULES, ...rules });
    expect(needsGroups(sheet, NO_RULES)).toBe(false);
    expect([{}, { groups: "30" }, { capacity: "8" }].map(asks)).toEqual([true, false, false]);
  });

  test("periods and cancellations are kept", async () => {
    const activities = [
      { name: "Art", open: "2" },
      { name: "Film", cancelled: true },
    ];
    const cannot = [{ agent: "Ed", layer: "Drama", time: "period 1" }];
    const days = daysIn(await clubs({ capacity: "4", activities, cannot }));
    expect(Object.values(days).map(([first]) => first)).not.toContain("Art");
    expect(Object.values(days).flat()).not.toContain("Film");
    expect(days.Ed[0]).toBe("Chess");
  });

  test("a sheet's own periods go by their numbers, when typed and when a plan is taken up", async () => {
    const text = "Name,Activity,Period 1,Period 2,Period 3\nAda,Art,3,1,2\nBo,Art,3,2,1";
    const activities = [{ name: "Art", max: "2", open: "period 2-3" }];
    const work = await begin(text, { activities, cannot: [{ agent: "Bo", time: "period 2" }] });
    expect(daysIn(work)).toEqual({
      Ada: [undefined, undefined, "Art"],
      Bo: [undefined, undefined, "Art"],
    });
    const resumed = JOBS.resume({ name: "", text: JSON.stringify(work.draft.plan) });
    expect(resumed.rules.activities).toMatchObject(activities);
  });

  test("a refusal names fields by their labels, and no flag", async () => {
    const { notice } = await sports({ minSlot: "2h", slots: "3" }).catch((error) => error);
    expect(textOf(notice)).not.toMatch(/--|minSlot/);
    expect(textOf({ options: ["minSlot", "ics"], cause: "no", remedy: { advice: "--x" } })).toBe(
      "Shortest slot: no",
    );
  });

  test("a refusal is in a planner's words, but for what it quotes", async () => {
    const { notice } = await sports({ groups: "40" }).catch((error) => error);
    expect(textOf(notice)).toBe("Groups: more groups (40) than people (12)");
    expect(textOf({ cause: '"a \\" layer" is not a layer' })).toBe(
      '"a \\" layer" is not an activity',
    );
  });

  test("where the aims part, both plans are summed up", async () => {
    const text = "Name,Art,Chess,Drama\nAda,9,0,1\nBo,9,1,0\nCy,9,0,1\nDi,9,1,0";
    const { plan, prefer, alternative } = (await begin(text, { groups: "2", slots: "1" })).draft;
    const [fair, wished] = await JOBS.compare([{ plan, prefer }, alternative]);
    const inArt = ({ use }) => use.rows.find(({ activity }) => activity === "Art").people;
    expect([prefer, inArt(fair), inArt(wished)]).toEqual(["wishes", [0], [2]]);
  });
});
