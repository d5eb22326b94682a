import ICAL from "ical.js";
import { afterEach, expect, test, vi } from "vitest";
import { calendarHistory, renderCalendar } from "../src/index.ts";
import { resultOf, rotation } from "./certificates.ts";
import { camp, clerkships, labs, planned, poll, sportsDay, withRota } from "./plans.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const eventsIn = (text) =>
  new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents("vevent")
    .map((each) => new ICAL.Event(each));

const dated = { ...poll, clock: { firstDay: "2026-03-28" } };

test("another library reads each group's meetings, at floating times", async () => {
  const events = eventsIn(await renderCalendar(planned(sportsDay), { date: "2026-09-14" }));
  expect(events.map((each) => `${each.summary} ${each.startDate} ${each.endDate}`)).toEqual([
    "Group 1: Pool 2026-09-14T10:00:00 2026-09-14T10:55:00",
    "Group 1: Gym 2026-09-14T13:00:00 2026-09-14T13:55:00",
    "Group 2: Gym 2026-09-14T10:00:00 2026-09-14T10:55:00",
    "Group 2: Pool 2026-09-14T11:05:00 2026-09-14T12:00:00",
    "Group 3: Gym 2026-09-14T11:05:00 2026-09-14T12:00:00",
    "Group 3: Pool 2026-09-14T13:00:00 2026-09-14T13:55:00",
  ]);
  expect(events[0].startDate.zone.tzid).toBe("floating");
  expect(events[0].description).toBe("Group 1: Ada");
  expect(new Set(events.map(({ uid }) => uid)).size).toBe(6);
});

test("only the stamp depends on the day, and nothing on the time zone, over a clock change too", async () => {
  const now = new Date("2030-05-06T07:08:09Z");
  const first = await renderCalendar(planned(dated), { now });
  expect(first).toContain("DTSTAMP:20300506T070809Z");
  vi.useFakeTimers({ now: new Date("2031-01-01"), toFake: ["Date"] });
  vi.stubEnv("TZ", "Europe/Berlin");
  expect(await renderCalendar(planned(dated))).toBe(
    first.replaceAll("20300506T070809Z", "20310101T000000Z"),
  );
  expect(eventsIn(first).map(({ startDate }) => `${startDate}`)).toEqual([
    "2026-03-28T09:00:00",
    "2026-03-29T09:00:00",
  ]);
});

test("two timetables' events do not replace one another", async () => {
  const uid = async (plan) => eventsIn(await renderCalendar(planned(plan)))[0].uid;
  expect(await uid({ ...dated, layers: ["Seminar"] })).not.toBe(await uid(dated));
});

test("names stay text", async () => {
  const name = `a\\n;b,c:"${"王😀".repeat(40)}\r\nEND:VEVENT`;
  const agents = [{ ...poll.agents[0], name }, poll.agents[1]];
  const text = await renderCalendar(planned({ ...dated, layers: [name], agents }));
  const shown = `Group 1: ${name.replace("\r\n", "\\u000d\\u000a")}`;
  expect(eventsIn(text).map(({ summary, description }) => [summary, description])).toEqual([
    [shown, shown],
    [shown.replace("1", "2"), "Group 2: Bo"],
  ]);
  for (const line of text.split("\r\n")) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
});

test.each([
  [sportsDay, "2026-09-15T10:00:00", "tomorrow, 2026-09-15"],
  [poll, "2026-09-21T09:00:00", "next Monday, 2026-09-21"],
])("with no date it starts on the first day after today that fits", async (plan, start, words) => {
  vi.useFakeTimers({ now: new Date(2026, 8, 14, 23, 30), toFake: ["Date"] });
  const onNote = vi.fn();
  const [first] = eventsIn(await renderCalendar(planned(plan), { onNote }));
  expect(`${first.startDate}`).toBe(start);
  expect(onNote).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(words));
});

test.each([
  ["2026-09-15 is a Tuesday, and the instance starts on a Monday", poll, "2026-09-15"],
  ['"2026-02-30" is not a date', poll, "2026-02-30"],
  ["has dates of its own, from 2026-03-28", dated, "2026-09-14"],
  ["only the years 1 to 9999", { ...poll, clock: { firstDay: null } }, "9999-12-31"],
  ["plan --from 09:00 --to 12:00", camp, undefined],
  ["counts time in plain numbers", { ...poll, clock: undefined }, undefined],
])("is refused: %s", async (message, plan, date) => {
  await expect(renderCalendar(planned(plan), { date })).rejects.toMatchObject({
    code: "ROOKCUT_INPUT",
    message: expect.stringContaining(message),
  });
});

test("a division keeps its group numbers", async () => {
  const result = resultOf(rotation({ clock: dated.clock, claim: { birthday: "Ada" } }));
  const [{ summary, description }] = eventsIn(await renderCalendar(result));
  expect(summary).toBe("Group 0: Pool");
  expect(description).toContain("depends on the group that Ada picks");
});

/** Each event by its UID, as its sequence, status and summary. */
async function states(result, options = {}) {
  const events = eventsIn(await renderCalendar(result, options));
  const stateOf = ({ sequence, component, summary }) =>
    `${sequence} ${component.getFirstPropertyValue("status") ?? "on"} ${summary}`;
  return Object.fromEntries(events.map((event) => [event.uid, stateOf(event)]));
}

/** As it would be read from its file, which is all that a later version sees of it. */
async function revised(previous, plan) {
  const { certificate, verdict } = withRota(plan);
  const calendar = JSON.parse(
    JSON.stringify(await calendarHistory({ certificate, verdict, previous })),
  );
  return { certificate: { ...certificate, calendar }, verdict };
}

test("sorting a table's rows changes no event", async () => {
  const now = new Date(0);
  const sorted = { ...labs, agents: labs.agents.toReversed() };
  expect(await renderCalendar(withRota(sorted), { now })).toBe(
    await renderCalendar(withRota(labs), { now }),
  );
});

test("each version's calendar replaces the last: the same UIDs, and a higher sequence for a change", async () => {
  const first = withRota(labs);
  const second = await revised(first, {
    ...labs,
    rota: [
      [1, 1, 0],
      [null, 0, null],
    ],
  });
  const third = await revised(second, {
    ...labs,
    rota: [
      [1, 1, 0],
      [null, null, 1],
    ],
  });
  const [a, b, c] = await Promise.all([first, second, third].map((result) => states(result)));
  expect(Object.keys(a).map((uid) => [a[uid], b[uid], c[uid]])).toEqual([
    ["0 on 7A: Lab", "1 on 7A: Gym", "1 on 7A: Gym"],
    ["0 on 7A: Gym", "0 on 7A: Gym", "0 on 7A: Gym"],
    ["0 on 7A: Lab", "0 on 7A: Lab", "0 on 7A: Lab"],
    ["0 on 7B: Lab", "0 on 7B: Lab", "1 CANCELLED 7B: Lab"],
    ["0 on 7B: Gym", "1 CANCELLED 7B: Gym", "2 on 7B: Gym"],
  ]);
  expect(Object.keys(c)).toHaveLength(5);
});

test("one person's calendar names nobody else, and is cancelled when she leaves", async () => {
  const first = withRota(clerkships);
  const second = await revised(first, {
    ...clerkships,
    agents: clerkships.agents.slice(1),
    rota: [[1, 0]],
  });
  expect(await renderCalendar(first, { person: "Bo" })).not.toContain("Ada");
  expect(await states(second, { person: "Bo" })).toEqual(await states(first, { person: "Bo" }));
  const [before, after] = [
    await states(first, { person: "Ada" }),
    await states(second, { person: "Ada" }),
  ];
  expect(Object.keys(before).map((uid) => after[uid])).toEqual([
    "1 CANCELLED Surgery",
    "1 CANCELLED Clinic",
  ]);
  expect(JSON.stringify(second.certificate)).not.toContain("Ada");
  await expect(renderCalendar(first, { person: "Cy" })).rejects.toThrow('nobody is named "Cy"');
});

test("an undated plan has other events on another day", async () => {
  const uids = async (date) => Object.keys(await states(planned(sportsDay), { date }));
  expect(new Set([...(await uids("2027-01-04")), ...(await uids("2027-01-11"))]).size).toBe(12);
});

test("a history that makes no sense is passed over", async () => {
  const { certificate, verdict } = withRota(labs);
  const calendar = {
    series: "a\r\nb",
    sequences: { x: -1 },
    cancelled: [null, { key: "0".repeat(16), summary: "", time: 1 }],
  };
  expect(await states({ certificate: { ...certificate, calendar }, verdict })).toEqual(
    await states({ certificate, verdict }),
  );
});
