// A random instance is written in each layout, language and file type, and must be read back.
import { list, Rational, range } from "@rookcut/common";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "./support.ts";
import { workbook } from "./write-workbook.ts";

const NAMES = ["Iris", "Noé", "Sam", "Mar", "Van", "Ora", "Lee, Max", "李娜", "Jan", "Count Basie"];
const ACTIVITIES = ["Kiln", "Loom", "Sunday school", "3D printing", "Töpfern"];
const WORDS = {
  en: ["Name", "No", "Maybe", "Yes", "When are you free?", "When are you busy?"],
  de: ["Name", "Nein", "Vielleicht", "Ja", "Wann kannst du?", "Wann kannst du nicht?"],
  fr: ["Nom", "Non", "Si besoin", "Oui", "Quand es-tu libre ?", "Quand es-tu indisponible ?"],
  es: ["Nombre", "No", "Quizás", "Sí", "¿Cuándo puedes?", "¿Cuándo no puedes?"],
  it: ["Nome", "No", "Forse", "Sì", "Quando puoi?", "Quando non puoi?"],
  nl: ["Naam", "Nee", "Misschien", "Ja", "Wanneer kun je?", "Wanneer kun je niet?"],
  pt: ["Nome", "Não", "Talvez", "Sim", "Quando pode?", "Quando não pode?"],
};

const formats = new Map();
function format(locale, options, minutes) {
  const key = JSON.stringify([locale, options]);
  if (!formats.has(key))
    formats.set(key, new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }));
  return formats.get(key).format(60_000 * minutes);
}

const common = {
  people: fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 5 }),
  locale: fc.constantFrom(...Object.keys(WORDS)),
  file: fc.constantFrom(",", ",", ";", "\t", "xlsx", "xls", "ods"),
  dice: fc.array(fc.nat(11), { minLength: 61, maxLength: 61 }),
};

const save = (rows, file) =>
  file.length > 1 ? workbook({ S: rows }, file) : stringify(rows, { delimiter: file });

/** Answers are 0 for no, 1 for if need be and 2 for yes; a layout of ticks has no 1. */
const TIMED = {
  long: ({ people, options, name }) => [
    [name, "Start", "End", "Rating"],
    ...people.flatMap((person, i) =>
      options.map((o) => [person, o.start, o.end, o.answers[i] / 2]),
    ),
  ],
  grid: ({ people, options, name, word }) => [
    [name, ...options.map((o) => `${o.date} ${o.hours}`)],
    ...people.map((person, i) => [person, ...options.map((o) => word(o.answers[i]))]),
  ],
  "stacked grid": ({ people, options, word }) => [
    ["Poll"],
    ...["month", "day"].map((part) => [
      "",
      ...options.map((o, k) => (o[part] === options[k - 1]?.[part] ? "" : o[part])),
    ]),
    ["", ...options.map((o) => o.hours)],
    ...people.map((person, i) => [person, ...options.map((o) => word(o.answers[i]))]),
    ["Σ", ...options.map((o) => o.answers.filter(Boolean).length)],
  ],
  "starts over ends": ({ people, options, word }) => [
    ["From", ...options.map((o) => o.start)],
    ["To", ...options.map((o) => o.end)],
    ...people.map((person, i) => [person, ...options.map((o) => word(o.answers[i]))]),
  ],
  "people as columns": ({ people, options, word }) => [
    ["Day", "Time", ...people],
    ...options.map((o) => [o.date, o.hours, ...o.answers.map(word)]),
  ],
};

const TICKED = {
  "listed spans": ({ people, options, name }) => [
    [name, "Date", "Time"],
    ...people.flatMap((person, i) =>
      options.filter((o) => o.answers[i]).map((o) => [person, o.date, o.hours]),
    ),
  ],
  "one list": ({ people, options, name, free }) => [
    [name, free],
    ...people.map((person, i) => [
      person,
      options
        .filter((o) => o.answers[i])
        .map((o) => `${o.date} ${o.hours}`)
        .join(", "),
    ]),
  ],
  "a list for each day": (poll) => formGrid(poll, poll.free, "date", "hours", true),
  "a list for each time": (poll) => formGrid(poll, poll.free, "hours", "date", true),
  "lists of busy times": (poll) => formGrid(poll, poll.busy, "date", "hours", false),
  "names in cells": ({ people, options }) => [
    ["Day", "Time", ...people.map((_, i) => `Volunteer ${i + 1}`)],
    ...options.map((o) => [o.date, o.hours, ...people.filter((_, i) => o.answers[i])]),
  ],
};

function formGrid({ people, options, name }, question, across, within, ticked) {
  const rows = [...new Set(options.map((o) => o[across]))];
  const listOf = (i, row) =>
    options
      .filter((o) => o[across] === row && o.answers[i] > 0 === ticked)
      .map((o) => o[within])
      .join(";");
  return [
    ["Timestamp", name, ...rows.map((row) => `${question} [${row}]`)],
    ...people.map((person, i) => [
      "2030-01-01 08:00:00",
      person,
      ...rows.map((row) => listOf(i, row)),
    ]),
  ];
}

const polls = fc.record({
  ...common,
  firstDay: fc.integer({ min: 22_000, max: 23_000 }),
  later: fc.uniqueArray(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 2 }),
  firstStart: fc.nat(60).map((quarters) => 15 * quarters),
  length: fc.constantFrom(15, 45, 120),
  count: fc.integer({ min: 2, max: 3 }),
});

test.each(Object.entries({ ...TIMED, ...TICKED }))("%s", async (layout, write) => {
  const property = fc.asyncProperty(
    polls,
    async ({ locale, file, dice, firstDay, later, firstStart, length, count, ...poll }) => {
      const people = poll.people.filter(
        (name) => layout !== "names in cells" || !name.includes(","),
      );
      const starts = [0, ...later]
        .sort((a, b) => a - b)
        .flatMap((day) => list(count, (k) => 1440 * day + firstStart + k * length));
      const options = starts.map((start, k) => {
        const show = (style, after = 0) => format(locale, style, 1440 * firstDay + start + after);
        const answers = people.map((_, i) => {
          if (layout in TIMED) return dice[(7 * i + k) % 61] % 3;
          // An option is on offer only if somebody ticks it, and so with people.
          const ticks =
            i === k % people.length || k === i % starts.length || dice[(7 * i + k) % 61] % 2;
          return Boolean(ticks) === (layout === "lists of busy times") ? 0 : 2;
        });
        return {
          answers,
          start: show({ dateStyle: "long", timeStyle: "short" }),
          end: show({ dateStyle: "long", timeStyle: "short" }, length),
          month: show({ month: "long", year: "numeric" }),
          day: `${show({ weekday: "short" })} ${show({ day: "numeric" })}`,
          date: show({ dateStyle: "full" }),
          hours: `${show({ timeStyle: "short" })} – ${show({ timeStyle: "short" }, length)}`,
        };
      });
      const [name, no, maybe, yes, free, busy] = WORDS[locale];
      const rows = write({
        people,
        options,
        name,
        free,
        busy,
        word: (answer) => [no, maybe, yes][answer],
      });
      const { instance } = await read({ t: save(rows, file) });

      const time = [...new Set(starts.flatMap((start) => [start, start + length]))];
      const optionAt = (t) => options[starts.indexOf(time[t])];
      const cells = range(time.length - 1);
      expect({
        ...instance,
        agents: Object.fromEntries(instance.agents.map(({ name, values }) => [name, values])),
      }).toEqual({
        layers: ["Activity"],
        time: time.map(String),
        clock: { firstDay: new Date(86_400_000 * firstDay).toISOString().slice(0, 10) },
        closed: cells.filter((t) => !optionAt(t)).map((t) => [`${time[t]}`, `${time[t + 1]}`]),
        agents: Object.fromEntries(
          people.map((person, i) => [
            person,
            [cells.map((t) => `${Rational.of(length * (optionAt(t)?.answers[i] ?? 0), 2)}`)],
          ]),
        ),
      });
    },
  );
  await fc.assert(property, { numRuns: 20 });
});

/** Each person's activities, best first. */
const TIMELESS = {
  choices: (people, orders) => [
    ["Name", ...orders[0].map((_, k) => `Choice ${k + 1}`)],
    ...people.map((person, i) => [person, ...orders[i]]),
  ],
  ranks: (people, orders) => [
    ["Name", ...orders[0].map((activity) => `Rank them [${activity}]`)],
    ...people.map((person, i) => [
      person,
      ...orders[0].map((activity) => orders[i].indexOf(activity) + 1),
    ]),
  ],
  points: (people, orders) => [
    ["Points"],
    ["Name", ...orders[0]],
    ...people.map((person, i) => [
      person,
      ...orders[0].map((activity) => orders[i].length - orders[i].indexOf(activity)),
    ]),
  ],
  "a ranking in one cell": (people, orders) => [
    ["Name", "Put them in order"],
    ...people.map((person, i) => [person, `${orders[i].join(";")};`]),
  ],
};

test.each(Object.entries(TIMELESS))("%s", async (_, write) => {
  const camps = fc.record({
    ...common,
    activities: fc.shuffledSubarray(ACTIVITIES, { minLength: 2 }),
  });
  const property = fc.asyncProperty(camps, async ({ people, file, dice, activities }) => {
    const orders = people.map((_, i) =>
      range(activities.length)
        .sort((a, b) => dice[5 * i + a] - dice[5 * i + b])
        .map((k) => activities[k]),
    );
    expect((await read({ t: save(write(people, orders), file) })).instance).toEqual({
      layers: orders[0],
      time: ["0", "1"],
      agents: people.map((name, i) => ({
        name,
        values: orders[0].map((activity) => [`${activities.length - orders[i].indexOf(activity)}`]),
      })),
    });
  });
  await fc.assert(property, { numRuns: 20 });
});
