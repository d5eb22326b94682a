import { expect, test } from "vitest";
import { describeChanges, renderHandout, renderSheet, renderTimetable } from "../src/index.ts";
import { resultOf, rotation } from "./certificates.ts";
import { clerkships, desk, electives, labs, planned, sportsDay, withRota } from "./plans.ts";

const wordsOf = (html) =>
  html
    .replace(/^.*<body>|<\/?bdi>/gs, "")
    .replace(/(<[^>]*>\s*)+/g, " | ")
    .trim();
const part = async (result, name, options = {}) =>
  wordsOf(await renderHandout(result, { ...options, parts: [name] }));

const labelled = ({ certificate, verdict }, labels) => ({
  certificate: { ...certificate, labels },
  verdict,
});
const lunch = { title: "Sports day", closed: [{ name: "Lunch", time: ["720", "780"] }] };

test("the whole timetable has the title, a plain date, free periods and named closed time", async () => {
  const result = labelled(planned(sportsDay), lunch);
  expect(await part(result, "timetable", { date: "2027-06-18" })).toBe(
    "| Sports day | Friday 18 June 2027 | Time | Group 1 | Group 2 | Group 3 | 10:00–10:55 | Pool | Gym | Free " +
      "| 11:05–12:00 | Free | Pool | Gym | 12:00–13:00 | Lunch | 13:00–13:55 | Gym | Free | Pool " +
      "| Group 1 | Ada | Group 2 | Bo | Group 3 | Cy |",
  );
  expect(await renderTimetable(result)).toMatch(/12:00–13:00 +Lunch\n/);
});

test("a label cannot name time that is not closed, and one that makes no sense is passed over", async () => {
  const closed = [{ name: "Lunch", time: [600, 700] }, { name: "Tea", time: "x" }, null];
  const plain = await renderHandout(planned(sportsDay));
  expect(await renderHandout(labelled(planned(sportsDay), { title: 3, closed }))).toBe(plain);
});

test("slips are sorted by class, and can be made for some people only", async () => {
  const sortBy = { heading: "Class", values: { Ada: "10A", Bo: "9B", Cy: "10A", Di: "9B" } };
  const words = await part(withRota(electives), "slips", { sortBy });
  expect(words.match(/\w+ +\| \d+[AB]/g).map((each) => each.split(" ")[0])).toEqual([
    "Bo",
    "Di",
    "Ada",
    "Cy",
  ]);
  expect(await part(withRota(electives), "slips", { only: ["Di"], title: "Camp" })).toMatch(
    /^\| Slips \| Camp \| Di +\| Camp \| Period 1 \| Canoe \| Period 2 \| Free \|$/,
  );
});

test("there is a register for each activity and slot that has anybody", async () => {
  const words = await part(withRota(labs), "registers");
  expect(words).toContain(
    "Register: Lab | Timetable · 4 to 6 January 2027 | Monday 4 January, 09:00–10:00 | Lab · 7A · 2 people | Ada | Cy |",
  );
  expect(words.match(/(Lab|Gym) · 7[AB]/g)).toHaveLength(5);
});

test("a block of weeks reads as its days", async () => {
  const words = await part(withRota(clerkships), "slips");
  expect(words).toContain("4 to 31 January | Surgery | 1 to 28 February | Clinic");
  expect(words).not.toMatch(/672|00:00/);
});

test("handouts depend on no rating and no rule about people, and show no address", async () => {
  const names = ["ada@example.org", "Bo <bo@example.org>", "<b>Cy</b> (cy@example.org)", "Di"];
  const rules = { ...electives.rules, pins: [], cannot: [] };
  const agents = electives.agents.map((agent, k) => ({ ...agent, name: names[k] }));
  const html = await renderHandout(withRota({ ...electives, agents, rules }));
  const other = {
    ...electives,
    agents: agents.map(({ name }) => ({ name, values: [[0], [5], [-1]] })),
    rules: { ...rules, apart: [[names[0], "Di"]], cannot: electives.rules.cannot },
  };
  expect(await renderHandout(withRota(other))).toBe(html);
  expect(wordsOf(html)).not.toMatch(/@|example/);
  expect(html).not.toMatch(/<b>|style="/);
});

test("a planner's sheet has a row for each person, or for each meeting", async () => {
  const sortBy = { heading: "Class", values: { Ada: "=7", Bo: "8" } };
  expect(
    await renderSheet(withRota(clerkships), { sortBy }),
  ).toBe(`Name,Class,4 to 31 January,1 to 28 February
Ada,'=7,Surgery,Clinic
Bo,8,Clinic,Surgery
`);
  expect(
    await renderSheet(withRota(desk), { layout: "meetings" }),
  ).toBe(`Name,Activity,Day,Start,End
Ada,Desk,Monday,09:00,12:00
Ada,Desk,Monday,12:00,15:00
Bo,Desk,Monday,09:00,12:00
Cy,,,,
`);
});

test("a division has no handouts", async () => {
  await expect(renderHandout(resultOf(rotation()))).rejects.toThrow("handout: it needs a plan");
});

test("changes are told by name, from what to what", async () => {
  const [ada, , cy, di] = electives.agents;
  const previous = withRota(electives);
  const result = withRota({
    ...electives,
    agents: [di, cy, ada, { ...ada, name: "Ed" }],
    rota: [
      [1, 1],
      [0, 2],
      [0, 1],
      [1, 2],
    ],
    rules: { ...electives.rules, repeats: 2 },
  });
  expect(await describeChanges(previous, result)).toEqual({
    changed: [
      { name: "Di", from: "free time", to: "Canoe (Period 2)" },
      { name: "Cy", from: "Canoe (Period 1)", to: "Archery (Period 1)" },
    ],
    left: ["Bo"],
    joined: ["Ed"],
    stayed: 3,
  });
  expect(await renderTimetable({ ...result, previous })).toContain(
    "Bo left. Ed joined. Of the 3 people in both plans, 2 have changed:\n  - Di: from free time to",
  );
  const moved = withRota({ ...labs, assignment: [0, 1, 1] });
  expect((await describeChanges(withRota(labs), moved)).changed).toEqual([
    { name: "Cy", from: "7A", to: "7B" },
  ]);
});
