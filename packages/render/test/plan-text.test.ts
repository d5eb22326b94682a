import { verify } from "@rookcut/verify";
import { describe, expect, test } from "vitest";
import {
  describeOutcome,
  describePeople,
  renderCsv,
  renderReport,
  renderSvg,
  renderTimetable,
  renderVerdict,
} from "../src/index.ts";
import { camp, largePlan, named, planned, poll, sportsDay } from "./plans.ts";

const textOf = (result) => renderTimetable(result, { columns: 400 });
const withRules = (plan, rules) => planned({ ...plan, rules: { ...plan.rules, ...rules } });

test("a sports day has its groups from 1, its free groups, its lunch and its rules", async () => {
  expect(
    await renderTimetable(planned(sportsDay)),
  ).toBe(`3 people in 3 groups, 2 activities, 10:00–14:00

Time         Length  Pool     Gym      Free
-----------  ------  -------  -------  -------
10:00–10:55  55 min  Group 1  Group 2  Group 3
11:05–12:00  55 min  Group 2  Group 3  Group 1
12:00–13:00  closed
13:00–13:55  55 min  Group 3  Group 1  Group 2

Group 1: Ada
Group 2: Bo
Group 3: Cy

Rules: 3 slots of 30 min to 1 h 30 min; starts and ends on multiples of 5 min; breaks of at least
       10 min between slots; closed 12:00–13:00; time may be left over; group sizes differ by at
       most one.

Verified: exactly envy-free. Nobody prefers another group's timetable to their own.
`);
});

test("a table with no times has periods, and more activities than groups a column a group", async () => {
  const result = planned(camp);
  const text = await textOf(result);
  expect(text).toMatch(
    /Time +Group 1 +Group 2\n.*\nPeriod 1 +Archery +Canoe\nPeriod 2 +Pottery +Archery/,
  );
  expect(text).toContain("Each group has 2 of the 4 activities. No group has Drama.");
  expect(text).toContain("Rules: 2 periods of equal length;");
  expect(await renderCsv(result)).toBe(`agent,group,layer,period,note
Ada,1,Archery,1,
Ada,1,Pottery,2,
Bo,2,Canoe,1,
Bo,2,Archery,2,not ticked
`);
  for (const output of [text, await renderSvg(result), await renderReport(result)]) {
    expect(output).not.toMatch(/1\/2|0\.5–|–0\.5|Group 0/);
  }
});

test("a poll says its opening hours, who envies whom, and who did not tick her time", async () => {
  const result = planned(poll);
  const text = await textOf(result);
  expect(text).toContain("2 slots of exactly 2 h; open only 09:00–11:00 on Mon and Tue;");
  expect(text).toMatch(
    /Warning: 1 person is given time that they did not tick.*\n.*Ada: Mon 09:00–10:00\n/,
  );
  expect(text).toContain("Ada, in group 1, envies group 2 by 33.3%");
  expect(text).toContain("not proved to be the least envy");
  expect(text).not.toMatch(/optim|Proved best|Loosening|Free/);
  expect(await renderCsv(result)).toContain(
    "Ada,1,Tutorial,Mon 09:00,Mon 11:00,120,partly not ticked",
  );
  expect(await renderVerdict(result)).toMatch(/Ada +1 +33.3% +-33.3% +group 2/);
});

test.each([0, -1, "0.00", "-1/3", "0/7", "0e5", "+0", "-.5"])("%j is not ticked", async (value) => {
  const agents = named({ Ada: [[value, "+.01", 0, 0, 0]], Bo: [[0, 0, 0, "1e-9", "02/3"]] });
  const [ada, bo] = await describePeople(planned({ ...poll, agents }));
  expect(ada.unticked).toEqual([{ group: 1, activity: "Tutorial", time: "Mon 09:00–10:00" }]);
  expect(bo).toMatchObject({ name: "Bo", groups: [2], unticked: [] });
  expect(bo.meetings).toEqual([{ group: 2, activity: "Tutorial", time: "Tue 09:00–11:00" }]);
  expect(bo.reason).toMatch(/^Group 2's timetable is worth 100.0% to Bo/);
});

test.each([
  ["1/3", /Proved best: no plan under these rules has less envy.*common to all activities/],
  ["0.024", /Envy 33.3%; no plan has less than 2.4% under.*common to all activities/],
  ["1/6", /no plan has less than 16.6% under/],
  ["0.3333", /less than 33.3%, a bound that falls just short/],
  ["0", /not proved to be the least envy.*an envy-free plan may exist/],
])("a lower bound of %s", async (lowerBound, sentence) => {
  const { certificate, verdict } = planned(poll);
  expect(await textOf({ certificate, verdict: { ...verdict, lowerBound } })).toMatch(sentence);
});

test.each([
  [
    { crowd: { groups: 1, seats: 1 }, valued: { layer: "Tutorial", from: "540", to: "600" } },
    "Why: Ada and Bo value only Tutorial, Mon 09:00–10:00. In any timetable under these rules, each " +
      "of them envies by 16.6% or more outside one group, which has room for at most 1 of the 2.",
  ],
  [
    {},
    "Why: in any timetable under these rules, one of Ada and Bo envies by 16.6% or more, " +
      "whatever the others value.",
  ],
  [{ agents: ["Ada", "Bo", "Cy"] }, undefined],
])("the reason for a lower bound: %#", async (reason, sentence) => {
  const agents = [...poll.agents, { ...poll.agents[0], name: "Cy" }];
  const { certificate, verdict } = planned({ ...poll, agents });
  const boundReason = { agents: ["Ada", "Bo"], crowd: null, valued: null, ...reason };
  const result = { certificate, verdict: { ...verdict, lowerBound: "1/6", boundReason } };
  expect(/Why: .*/.exec(await textOf(result))?.[0]).toBe(sentence);
});

describe("the rule whose loosening removes the envy", () => {
  const strict = {
    together: [["Ada", 'Cy, "Jr"']],
    apart: [["Ada", "Bo"]],
    closed: [
      [540, 570],
      [660, 1980],
    ],
    minSlot: "90",
  };
  const agents = [...poll.agents, { ...poll.agents[0], name: 'Cy, "Jr"' }];
  const slots = [[570, 660], poll.slots[1]];
  const result = withRules({ ...poll, agents, slots }, strict);
  const note = (rule, change) => {
    const verdict = { ...result.verdict, envy: "0", rules: { ...result.verdict.rules, ...change } };
    return textOf({ ...result, loosened: { rule, verdict } });
  };

  test.each([
    ["minSlot", { minSlot: "45" }, "with slots of 45 min to 2 h. To get it, use --min-slot 45."],
    ["minSlot", { minSlot: null }, "of at most 2 h. To get it, use --min-slot 0."],
    ["maxSlot", { maxSlot: null }, "of at least 1 h 30 min. To get it, use --max-slot 1560."],
    [
      "length",
      { minSlot: "35/3", maxSlot: "180" },
      "--min-slot 35/3 --max-slot 180, with no --length",
    ],
    ["step", { step: null }, "at any time. To get it, use --step 0."],
    ["break", { break: "0" }, "with no breaks. To get it, use --break 0."],
    ["fill", { fill: false }, "use --no-fill."],
    ["slots", { slots: 1 }, "with 1 slot. To get it, use --slots 1."],
    ["sizes", { sizes: [2, 1] }, "with groups of 2 and 1. To get it, use --sizes 2,1."],
    ["together", { together: [] }, `leave out --together 'Ada,"Cy, ""Jr"""'.`],
    ["apart", { apart: [] }, "not keep Ada and Bo apart. To get it, leave out --apart Ada,Bo."],
    ["sizes", { sizes: null }, "leave out --sizes and use --groups 2."],
  ])("%s to %j", async (rule, change, words) => {
    expect(await note(rule, change)).toContain(words);
  });

  test("comes with the flags that a trial showed to be needed, or with none if it failed", async () => {
    const after = (followed) =>
      textOf({
        ...result,
        loosened: { rule: "break", verdict: { ...result.verdict, envy: "0" }, followed },
      });
    expect(await after({ restated: ["minSlot", "fill"], prefer: "even" })).toContain(
      "To get it, use --break 0, and add --min-slot 90 --fill --prefer even.",
    );
    expect(await after(false)).toContain(
      "with no breaks. A new search under that rule may miss it.",
    );
  });

  test("is told without its flag to those who have no command line", async () => {
    const verdict = { ...result.verdict, envy: "0" };
    const loosened = { rule: "fill", verdict };
    const { summary, notes } = await describeOutcome({ ...result, loosened }, { flags: false });
    expect(summary).toBe("3 people in 2 groups, 1 activity, Mon 09:30 to Tue 11:00");
    expect(notes.join(" ")).toContain("an envy-free plan that leaves some time over.");
    expect(notes.join(" ")).not.toContain("--");
  });

  test("is said to be missing only if it was looked for, and promised only if verified", async () => {
    expect(await textOf({ ...result, loosened: null })).toContain("found no plan without envy");
    const loosened = { rule: "step", verdict: result.verdict };
    expect(await textOf({ ...result, loosened })).toBe(await textOf(result));
  });
});

test("the picture, which everyone sees, does not name those who are kept apart", async () => {
  const result = withRules(sportsDay, { apart: [["Ada", "Bo"]] });
  expect(await textOf(result)).toContain("Ada and Bo are in different groups");
  const words = (await renderSvg(result)).replace(/(<[^>]*>\s*)+/g, " ");
  expect(words).toContain("some people are kept apart");
  expect(words).not.toContain("Ada and Bo");
});

test("many free groups get a note instead of a column", async () => {
  const agents = [..."ABCDEFG"].map((name) => ({ ...sportsDay.agents[0], name }));
  const text = await textOf(planned({ ...sportsDay, groups: 7, agents }));
  expect(text).toMatch(
    /Pool +Gym\n.*0 to 2 of the 2 activities.*groups that are not named are free/s,
  );
});

test("a search that was cut short says so", async () => {
  const result = planned({ ...sportsDay, search: { method: "anneal", stopped: true } });
  for (const render of [renderTimetable, renderVerdict, renderReport]) {
    expect(await render(result)).toContain("The time limit stopped the search early");
  }
});

test("a false plan has its rules and its failures, and no timetable", async () => {
  const result = withRules(sportsDay, { minSlot: "60", closed: [[0, 2000]] });
  const { headline, failures, claim, warnings } = await describeOutcome(result);
  expect({ headline, warnings }).toEqual({
    headline: expect.stringMatching(/^Rejected/),
    warnings: [],
  });
  expect(failures.join()).toContain("length:");
  expect(claim).toContain("3 slots of 1 h to 1 h 30 min");
  for (const render of [renderVerdict, renderReport]) {
    expect(await render(result)).not.toMatch(/Verified|Free|<svg/);
  }
  for (const render of [renderTimetable, renderSvg, renderCsv, describePeople]) {
    await expect(render(result)).rejects.toThrow("the certificate is rejected");
  }
});

test("the verdict says what it compared, and what it did not check", async () => {
  const { certificate: plan } = planned(sportsDay);
  const certificate = { ...plan, remark: "hello" };
  const compared = (instance) => ({ certificate, verdict: verify(certificate, { instance }) });
  for (const render of [(result) => renderVerdict(result, { columns: 400 }), renderReport]) {
    const same = await render(compared(plan.instance));
    expect(same).toMatch(
      /Compared with the given instance: the activities,.*the values.*They all agree/,
    );
    expect(same).toContain("Not checked: remark.");
    const other = await render(compared({ ...plan.instance, time: [600, 661, 720, 780, 840] }));
    expect(other).toContain("They differ in the times.");
    expect(await render(planned(sportsDay))).not.toMatch(/Compared|Not checked/);
  }
});

test("300 people in 20 groups on 20 activities fit 100 columns and a few screens", async () => {
  const lines = (await renderTimetable(planned(largePlan))).split("\n");
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  expect(lines.join(" ")).toContain("open only 09:00–13:00 on each day from 2026-09-14 to");
  expect(lines.length).toBeLessThan(200);
  expect(lines.join(" ")).toMatch(/Warning: 300 people.* and 240 more\./);
});
