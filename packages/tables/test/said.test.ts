// A user says what each part of a table is.
import fc from "fast-check";
import { expect, test } from "vitest";
import { explainLayout, personNamed, proposeLayouts, readTables } from "../src/index.ts";
import { lettersOf } from "../src/sheet/sheet.ts";
import { LONG, lines, ratings, read, wishes } from "./support.ts";

const ODD = lines(
  "Obóz,,,,",
  "Imię,Nazwisko,Klasa,x,y",
  "np.,np.,0,A,B",
  "Iris,Roy,5a,Kiln,Loom",
  "Noé,Lee,5b,Loom,Dye",
  "Razem,,,2,2",
);
const SAID = {
  header: 2,
  rows: "4-5",
  columns: { A: "first-name", nazwisko: "last-name", C: "attribute", "D:E": "choice" },
};

test("columns go by heading, letter or range, and rows by their numbers", async () => {
  expect(await ratings(ODD, SAID)).toEqual({
    "Iris Roy": "Kiln 2, Loom 1, Dye 0",
    "Noé Lee": "Kiln 0, Loom 2, Dye 1",
  });
  const { people } = await readTables(ODD, SAID);
  expect(people.map(({ attributes }) => attributes)).toEqual([{ Klasa: "5a" }, { Klasa: "5b" }]);
});

test("every row and column is explained", async () => {
  const [table] = await proposeLayouts(ODD, SAID);
  const text = explainLayout(table).join("\n").replace(/ +/g, " ");
  for (const line of [
    'column A "Imię" first-name',
    'column C "Klasa" attribute left out of the wishes: the options say so',
    'column E "y" choice rank 2',
    'line 1 "Obóz" left out it is above the header',
    'line 3 "np." left out it is above the answers',
    'line 6 "Razem" left out it is below the table',
  ]) {
    expect(text).toContain(line);
  }
});

test.each([
  [
    "choices from left to right",
    { "B:C": "choice" },
    "Kiln 2, Loom 1",
    "Name,2nd choice,1st choice",
    "Iris,Kiln,Loom",
  ],
  ["a ranked list", { B: "choices" }, "Kiln 2, Loom 1", "Name,x", "Iris,Kiln|Loom"],
  ["an unranked list", { B: "ticks" }, "Kiln 1, Loom 1", "Name,Rank them", "Iris,Kiln;Loom"],
  [
    "numbers as ratings",
    { "B:C": "rating" },
    "Choice 1 5, Choice 2 7",
    "Name,Choice 1,Choice 2",
    "Iris,5,7",
  ],
  ["times as activities", { "B:C": "activity-rating" }, "Mon 5, Tue 7", "Name,Mon,Tue", "Iris,5,7"],
  ["only some ratings", { "C:D": "rating" }, "Kiln 5, Loom 7", "Name,Hut,Kiln,Loom", "Iris,5,5,7"],
  [
    "another column of names",
    { B: "name" },
    "Kiln 5, Loom 7",
    "Name,Nick,Kiln,Loom",
    "I. Roy,Iris,5,7",
  ],
  [
    "a heading that is a letter",
    { A: "ignore" },
    "Kiln 5, Loom 7",
    "Name,Kiln,Loom,A",
    "Iris,5,7,6",
  ],
  [
    "people under their own names",
    { "B:B": "person" },
    "Kiln 5, Loom 7",
    "Activity,Iris,Noé",
    "Kiln,5,1",
    "Loom,7,1",
  ],
  [
    "activities that look like a table of them",
    { A: "name", "B:C": "rating" },
    "Min 2, Max 7",
    "Club,Min,Max",
    "Iris,2,7",
  ],
])("she may ask for %s", async (_, columns, iris, ...rows) => {
  expect(await ratings(lines(...rows), { columns })).toEqual({ Iris: iris });
});

test("with no header, the first row is an answer", async () => {
  const columns = { A: "name", B: "day", C: "start", D: "end" };
  expect(await wishes("Name,Mon,9:00,10:00", { header: "none", columns })).toEqual({
    Name: "Mon 09:00-10:00",
  });
});

test("a row that she names is not taken for a total", async () => {
  const text = lines("Name,0-1", "Iris,1", "Noé,1", "Total,2");
  expect(Object.keys((await read(text)).values)).toEqual(["Iris", "Noé"]);
  expect(Object.keys((await read(text, { rows: "2,4-" })).values)).toEqual(["Iris", "Total"]);
});

test.each([
  [{ header: "top" }, "--header: expected a row's number, or none"],
  [{ header: 9 }, "--header: t.csv has nothing in line 9"],
  [{ rows: "5-2" }, "--rows: expected rows such as"],
  [{ rows: "40-50" }, "there are no rows below the header"],
  [{ columns: { "A:B": "activity" } }, "only one column can hold the activity"],
  [{ columns: { A: "name", E: "person" } }, "no column can hold the row's name"],
  [{ layouts: [{}] }, "layouts: expected a header, a body"],
])("%j is refused", async (options, message) => {
  await expect(read(LONG, options)).rejects.toThrow(message);
});

test("a role for a column that is not there gets a note", async () => {
  expect((await read(LONG, { columns: { Colour: "ignore" } })).notes).toContain(
    'no column is headed or lettered "Colour"',
  );
});

const TABLES = [
  LONG,
  lines(
    "Poll,,",
    ",June 2031,",
    ",Wed 4,Thu 5",
    ",6 PM – 7 PM,6 PM – 7 PM",
    "Iris,OK,(OK)",
    "Noé,,OK",
    "Count,1,2",
  ),
  lines("Day,Time,Iris,Noé", "Mon,09:00,1,0", ",10:00,1,1"),
  lines("Name,Class,Choice 1,Choice 2", "Iris,5a,Kiln,Loom", "Noé,5b,Loom,Dye"),
  lines("Name,Age,Kiln (1-5),Loom (1-5)", "Iris,9,4,4", "Noé,8,1,5"),
  lines("Name,Free? [Mon],Free? [Tue]", "Iris,9-10am;10-11am,", "Noé,,9-10am"),
  lines("Time,Monday,Tuesday", '9-10,"Iris, Noé",Max'),
  lines("Name,Mon start,Mon end,Tue start,Tue end", "Iris,9:00,10:00,11:00,12:00"),
  lines("Name,Which clubs? (activities)", 'Iris,"Kiln, Loom"', "Noé,Dye"),
];

test.each(TABLES)(
  "a layout is plain data, and its roles alone give the same reading (%#)",
  async (text) => {
    const { instance } = await readTables(text);
    const [{ layout }] = JSON.parse(JSON.stringify(await proposeLayouts(text)));
    const bare = { ...layout, columns: layout.columns.map(({ role }) => ({ role })) };
    const columns = Object.fromEntries(layout.columns.map(({ role }, c) => [lettersOf(c), role]));
    const said = {
      header: layout.header.to,
      rows: `${layout.body.from}-${layout.body.to}`,
      columns,
    };
    for (const options of [
      { layouts: [layout] },
      { layouts: [bare] },
      { columns },
      ...(layout.skipped.length > 0 ? [] : [said]),
    ]) {
      expect((await readTables(text, options)).instance).toEqual(instance);
    }
  },
);

test("any roles give an instance or an input error", async () => {
  const { COLUMN_ROLES } = await import("../src/index.ts");
  const roles = fc.array(fc.option(fc.constantFrom(...Object.keys(COLUMN_ROLES)), { freq: 2 }), {
    minLength: 5,
    maxLength: 5,
  });
  let count = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...TABLES),
    roles,
    fc.constantFrom(undefined, "none", 1, 2),
    fc.boolean(),
    async (text, roles, header, asLayout) => {
      const [{ layout }] = await proposeLayouts(text);
      const options = asLayout
        ? {
            layouts: [
              {
                ...layout,
                columns: layout.columns.map((column, c) =>
                  roles[c] ? { role: roles[c] } : column,
                ),
              },
            ],
          }
        : {
            header,
            columns: Object.fromEntries(
              roles.flatMap((role, c) => (role ? [[lettersOf(c), role]] : [])),
            ),
          };
      const outcome = await readTables(text, options).catch((error) => error);
      if (outcome instanceof Error) {
        expect(outcome, outcome.stack).toMatchObject({ code: "ROOKCUT_INPUT" });
      } else {
        expect(JSON.stringify(outcome.instance)).not.toMatch(/NaN|undefined/);
        count++;
      }
    },
  );
  await fc.assert(property, { numRuns: 120 });
  expect(count).toBeGreaterThan(2);
});

test("an address names its person, and is her name only on request", async () => {
  const text = lines(
    "Name,Email,0-1",
    "iris@example.org,,1",
    "Noé,lee@example.org,1",
    "Max,lee@example.org,2",
  );
  const { people } = await readTables(text);
  const asked = [
    "IRIS@example.org",
    "person 1",
    "noé",
    "Max <lee@example.org>",
    "lee@example.org",
    "Bo",
  ];
  expect(asked.map((name) => personNamed(people, name))).toEqual([
    "Person 1",
    "Person 1",
    "Noé",
    "Max",
    undefined,
    undefined,
  ]);
  expect(Object.keys((await read(text, { keepAddresses: true })).values)).toEqual([
    "iris@example.org",
    "Noé",
    "Max",
  ]);
});
