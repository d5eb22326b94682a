import { expect, test } from "vitest";
import {
  describeOutcome,
  describePeople,
  renderCsv,
  renderReport,
  renderSvg,
  renderTimetable,
  renderVerdict,
} from "../src/index.ts";
import { clerkships, desk, electives, labs, named, withRota } from "./plans.ts";

const textOf = (result) => renderTimetable(result, { columns: 400 });

test("personal timetables lead with people's wishes, then the activities, and then envy", async () => {
  const text = await textOf(withRota(electives));
  expect(
    text.slice(0, text.indexOf("Rules:")),
  ).toBe(`4 people with their own timetables, 3 activities, 2 periods

3 of 4 have their first choice; 1 person has an activity that they did not choose.
3 have their second.

Activity  Places  Period 1  Period 2  In all  First choice of
--------  ------  --------  --------  ------  ---------------
Archery        2         2    closed       2                3
Canoe          3         2         1       3                1
Drama        2–3         –         2       2                0
(free)                   –         1

Each person has 1 to 2 of the 3 activities.

Person  Period 1  Period 2
------  --------  --------
Ada     Archery   Canoe
Bo      Archery   Drama
Cy      Canoe     Drama *
Di      Canoe     free
* marks an activity that they did not choose.

`);
  expect(text).toContain(
    "Drama takes 2 or 3 people at a time; Archery is open only in period 1; Di cannot have Drama; Ada has Archery in period 1.",
  );
  expect(text).toContain("Cy envies Ada by 33.3%");
  expect(text).not.toMatch(/group/i);
});

test("a first choice for one period is not met by the same activity in another", async () => {
  const agents = named({
    Ada: [
      [3, 1],
      [2, 0],
    ],
    Bo: [
      [3, 1],
      [0, 2],
    ],
  });
  const plan = {
    ...clerkships,
    agents,
    rota: [
      [1, 0],
      [0, null],
    ],
  };
  expect((await describeOutcome(withRota(plan))).wishes).toEqual([
    "1 of 2 has their first choice; nobody has time that they did not tick.",
  ]);
});

test("groups go by their own names in every output", async () => {
  const result = withRota(labs);
  expect(await textOf(result)).toMatch(
    /Lab +Gym +Free\n.*\n.* 7A +– +7B\n.*7A: Ada, Cy\n.*Bo, in 7B, envies 7A/s,
  );
  expect(await renderCsv(result)).toContain("Bo,7B,Lab,2027-01-05 09:00");
  for (const render of [renderVerdict, renderReport, renderSvg]) {
    expect(await render(result)).not.toMatch(/[Gg]roup (<\/span>)?\d/);
  }
});

test("groups that share an activity each have a column", async () => {
  const rules = { ...labs.rules, activities: { Lab: { max: 3 } } };
  const text = await textOf(
    withRota({
      ...labs,
      rules,
      rota: [
        [0, 1, 0],
        [0, null, 1],
      ],
    }),
  );
  expect(text).toMatch(/Length +7A +7B\n.*\n.* Lab +Lab\n.* Gym +free\n/);
  expect(text).toMatch(/\nLab +3 +3 +– +2 +5\n/);
});

test("blocks of weeks have plain dates", async () => {
  expect(await textOf(withRota(clerkships))).toMatch(
    /Person +4 to 31 January +1 to 28 February\n.*2 slots of exactly 4 weeks/s,
  );
});

test("a desk has the names on each shift, and tells of those who ticked nothing", async () => {
  const text = await textOf(withRota(desk));
  expect(text).toContain("Mon 09:00–12:00  3 h     2       Ada, Bo\n");
  expect(text).toContain(
    "Warning: 1 person ticked nothing, or rated everything 0 or less:\n  Cy\n",
  );
});

test("an envy-free plan with unwanted time gets no plain tick", async () => {
  const agents = named({ Ada: [[1, 0]], Bo: [[1, 0]] });
  const result = withRota({
    ...desk,
    agents,
    rota: [
      [0, 0],
      [0, 0],
    ],
  });
  expect(await describeOutcome(result)).toMatchObject({
    headline: "Verified: exactly envy-free, but with unwanted time for 2 people.",
    tone: "unwanted",
  });
  expect(await renderReport(result)).toContain('<div id="verdict" class="unwanted">');
});

test("the plan of the other aim is told with its flag, where the two differ", async () => {
  const result = withRota(electives, { prefer: "wishes" });
  const alike = withRota({
    ...electives,
    rota: Array(4).fill([1, null]),
    rules: { activities: { Canoe: { max: 4 } } },
  });
  const beside = ({ verdict }) => textOf({ ...result, alternative: { prefer: "even", verdict } });
  expect(await beside(alike)).toContain(
    "With the least envy first, the plan would have no envy (here 33.3%), 0.0% for whoever has least (here 16.7%) and an average share of 16.7% (here 37.5%). To get it, use --prefer even.",
  );
  expect(await beside(result)).not.toMatch(/--prefer|least envy/);
});

test("the picture names nobody for a rule, and the report says that it is private", async () => {
  const words = (await renderSvg(withRota(electives))).replace(/(<[^>]*>\s*)+/g, " ");
  expect(words).toContain("some people cannot have some activities or times");
  expect(words).not.toMatch(/Di cannot|Ada has/);
  expect(await renderReport(withRota(electives))).toContain("This report is for the planner.");
});

test("with more people than can be compared, each output stays short and has no hole", async () => {
  const agents = Array.from({ length: 900 }, (_, k) => ({
    ...electives.agents[k % 4],
    name: `P${k}`,
  }));
  const activities = Object.fromEntries(electives.layers.map((layer) => [layer, { max: 900 }]));
  const rota = agents.map((_, k) => electives.rota[k % 4]);
  const result = withRota({ ...electives, agents, rota, rules: { activities } });
  for (const render of [renderTimetable, renderVerdict, renderReport, renderSvg]) {
    const output = await render(result);
    expect(output).toContain("675 of 900 have their first choice");
    expect(output).not.toMatch(/NaN|undefined|null|\[object/);
    expect(output.length).toBeLessThan(40_000);
  }
  expect((await describePeople(result))[2].reason).toMatch(
    /^Their own timetable is worth 16.7% to P2. That of P\d+ /,
  );
});

test.each([
  [
    { unwanted: "1/2", leastShare: "1/6", totalShare: "3/2", totalShareGap: "0" },
    "Proved best for people's wishes, under these rules: at least 1 place must be unwanted, as here; no plan with as little " +
      "unwanted time gives its worst-off person more than this one's 16.7%; no plan with as little unwanted time, and as much for its worst-off person, gives a higher total.",
  ],
  [
    {
      anySlots: false,
      unwanted: "0",
      leastShare: "1/3",
      totalShare: "301/200",
      totalShareGap: "1/200",
    },
    "Proved, under these rules and with these slots: no plan with as little unwanted time gives its worst-off person more " +
      "than 33.4%; no plan with as little unwanted time, and as much for its worst-off person, gives more than 0.334% above this total.",
  ],
])("bounds on the aims are rounded so that they stay bounds: %#", async (bounds, sentence) => {
  const { certificate, verdict } = withRota(electives);
  const aimBounds = { anySlots: true, ...bounds };
  expect(await textOf({ certificate, verdict: { ...verdict, aimBounds } })).toContain(sentence);
});

test("where everyone has every activity, the lead counts the meetings at the best time", async () => {
  const agents = named({
    Ada: [
      [3, 1],
      [2, 1],
    ],
    Bo: [
      [1, 3],
      [2, 2],
    ],
  });
  expect((await describeOutcome(withRota({ ...clerkships, agents }))).wishes).toEqual([
    "3 of 4 meetings are at a time that the person rated highest; nobody has time that they did not tick.",
  ]);
});

test("groups that answered as one have no members to list", async () => {
  const agents = named({ "7A": labs.agents[0].values, "7B": labs.agents[0].values });
  const text = await textOf(withRota({ ...labs, agents, assignment: [0, 1] }));
  expect(text).toMatch(/^2 groups, 2 activities/);
  expect(text).not.toContain("7A: 7A");
});

test("a table's numbered periods keep their names", async () => {
  const plan = {
    ...clerkships,
    clock: undefined,
    time: [1, 2, 3],
    slots: [
      [1, 2],
      [2, 3],
    ],
    rules: {},
  };
  expect(await textOf(withRota(plan))).toMatch(
    /activities, Periods 1 to 2\n.*Person +Period 1 +Period 2\n/s,
  );
  expect(await renderSvg(withRota(plan))).not.toContain("1–2");
});
