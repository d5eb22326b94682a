import { expect, test } from "vitest";
import { AmbiguityError, readTables } from "../src/index.ts";
import { optionsIn } from "./follow.ts";
import { workbook } from "./write-workbook.ts";

const ONE = [
  ["Name", "0-1"],
  ["Iris", 1],
];
const CHOICES = "Name,Choice 1,Choice 2\nIris,Kiln,Loom\nNoé,Loom,Kiln";
const activities = (content) => ({ activities: { name: "a", content } });

/** Follows the first piece of advice each time, until the table is read. */
async function settled(file, options, questions = 4) {
  try {
    return await readTables(file, options);
  } catch (error) {
    if (!(error instanceof AmbiguityError) || questions === 0) throw error;
    return settled(file, optionsIn(error.notice.remedy.advice, options)[0], questions - 1);
  }
}

test.each([
  [
    "Cyrillic",
    Uint8Array.from([...Buffer.from("Name,0-1\n"), 0xc8, 0xf0, 0xe8, 0xed, 0xe0, 0xeb, 44, 49]),
  ],
  ["two sheets", workbook({ "The kiln": ONE, Loom: ONE })],
  ["a hidden sheet", workbook({ Front: [], Kiln: ONE }, "xlsx", ["Kiln"])],
  ["a decimal mark", "Name;0-1\nIris;1,250"],
  ["a date", "Name,03/04/2026\nIris,1"],
  ["dotted hours", "Name,9.00-10.30\nIris,1"],
  ["starts", "Name,Mon 19:00,Tue 18:30\nIris,1,1"],
  ["half days", "Name,Mon AM,Mon PM\nIris,1,1"],
  [
    "named periods",
    'Name,Free? [Mon],Free? [Tue]\nIris,"Early, Late",Late\nNoé,Early,"Early, Late"',
  ],
  ["a cross", "Name,9:00-10:00,10:00-11:00\nIris,x,"],
  ["a word with quotes", 'Name,0-1\nIris,"say ""$5"" more!"'],
  ["a long word", `Name,0-1\nIris,${"only if it rains ".repeat(20)}`],
  ["reversed ticks", "Unavailability\nName,9:00-10:00,10:00-11:00\nIris,1,0"],
  ["ranks", "Name,Kiln,Loom,Press\nIris,1,3,2\nNoé,2,1,"],
  ["ranks in a list", "Name,Activity,Preference\nIris,Kiln,1\nIris,Loom,2\nNoé,Loom,1"],
  ["namesakes", ",9:00-10:00,10:00-11:00\nMax,OK,\nMax,,OK"],
  ["two questions", "Name,Your kiln [9-10am],Your loom [9-10am]\nIris,1,2"],
  ["numbers in a list", "Name,From,To,How keen\nIris,9:00,10:00,3"],
  ["a reserve", "Name,Choice 1,Choice 2,Reserve\nIris,Kiln,Loom,Press\nNoé,Press,Kiln,Loom"],
  [
    "choices and times",
    "Name,Choice 1,Choice 2,When?\nIris,Kiln,Loom,Mon 9-10;Tue 9-10\nNoé,Loom,Kiln,Mon 9-10",
  ],
  ["a split cell", "name,from,to,score\nIris,0,1,2,5"],
  ["a slip in a heading", "name,9:00-10:00,10:00-11:OO\nIris,1,1"],
  ["a heading twice", "name,from,to,score,Score\nIris,0,1,1,1"],
  ["numbered headings", "Student,1,2,3\nIris,1,2,3\nNoé,2,1,3\nMax,3,2,1"],
  ["unknown headings", "Imię,Pierwszy,Drugi\nIris,Kiln,Loom\nNoé,Loom,Press\nMax,Dye,Kiln"],
  ["headings that are letters", "Vem,A,B\nIris,Kiln,Loom\nNoé,Loom,Press\nMax,Dye,Kiln"],
  ["numbers and no header", "Iris,3,1,7\nNoé,7,2,1\nMax,2,3,9"],
  ["spans and no header", "Iris,Mon,9:00,10:00\nIris,Tue,9:00,12:00\nNoé,Mon,10:00,12:00"],
  ["a second header", "Name,Kiln,Loom\nIris,4,5\nNoé,3,3\nStudent,Loom,Kiln\nMax,5,1"],
  [
    "an answer among the comments",
    "Name,0-1,1-2\nIris,yes,no\nNoé,no,yes\n\nComments\nMax,yes,yes",
  ],
  [
    "counts among people",
    "Time,Week,Iris,Noé,Max\n9:00-10:00,7,yes,no,no\n10:00-11:00,7,no,no,yes",
  ],
  ["only zeros", "Name,Mon,Tue,Notes\nIris,,,green\nNoé,,,"],
  ["a misspelt choice", `${CHOICES}\nMax,Klin,Loom`, activities("Activity,Places\nKiln,2\nLoom,2")],
  ["places with no heading", CHOICES, activities("Kiln,2\nLoom,2")],
  ["a grade that nobody has", CHOICES, activities("Activity,Max,Grade\nKiln,2,7\nLoom,2,")],
  [
    "groups that were read as ratings",
    "Name,Hut,Kiln,Loom\nIris,1,4,4\nNoé,2,5,3",
    { groupsFrom: "Hut" },
  ],
])("the advice about %s works when it is followed", async (_, content, options = {}) => {
  const file = { name: "t", content };
  const error = await readTables(file, options).catch((error) => error);
  expect(error).toBeInstanceOf(AmbiguityError);
  // The page shows the cause and the question to people who have no flags to type.
  expect(`${error.notice.cause} ${error.question}`).not.toContain("--");
  const typed = optionsIn(error.notice.remedy.advice, options);
  const clicked = error.choices
    .slice(0, 3)
    .map(({ value }) => ({ ...options, [error.option]: value }));
  expect(typed.length).toBeGreaterThan(0);
  for (const next of [...typed, ...clicked]) {
    expect((await settled(file, next)).instance.agents.length).toBeGreaterThan(0);
  }
});

test.each([
  "Name,Kiln,Loom\nIris,4,4\nNoé,2,5",
  "Name,Rank them [Kiln],Rank them [Loom]\nIris,1,2",
  "Name,When are you busy? [Mon 9-10],When are you busy? [Mon 10-11]\nIris,yes,",
  "x = no\nName,0-1,1-2,2-3\nIris,x,,\nNoé,,x,x",
  "Name,11:00-12:00,1:00-2:00\nIris,1,2",
  "Name,1:00-2:00\nIris,1",
  "Name,From,To\nIris,Mon,Wed",
  "Name,0.375-0.41666666667\nIris,1",
  "Timestamp,Name,0-1\n2032-01-01 9:00,Iris,1\n2032-01-02 9:00,Iris,2",
  "Name,0-1\niris@example.org,1",
  'Name,Preferences\nIris,"Kiln, Loom"\nNoé,Press',
])("a note's remedy gives another reading, typed or clicked (%#)", async (text) => {
  const { instance, notices } = await readTables(text);
  const remedies = notices.flatMap(({ remedy }) => (remedy?.value === undefined ? [] : remedy));
  expect(remedies.length).toBeGreaterThan(0);
  for (const { option, value, advice } of remedies) {
    const clicked = await readTables(text, { [option]: value });
    expect(clicked.instance).not.toEqual(instance);
    expect((await readTables(text, optionsIn(advice)[0])).instance).toEqual(clicked.instance);
  }
  for (const { cause } of notices) expect(cause).not.toContain("--");
});
