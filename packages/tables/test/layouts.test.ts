import { Rational } from "@rookcut/common";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LONG, lines, read, STUDIO } from "./support.ts";

const GRID = lines(
  "Person,Room,1:00 PM – 2:00 PM,2-2:30pm,14:30 to 15:00",
  "Iris,Kiln,2,2,",
  "Iris,Loom,no,,-1",
  "Noé,Loom,1/2,if need be,50%",
  "Noé,Kiln,,3,3",
);
const eachLine = (text, change) => lines(...text.trimEnd().split("\n").map(change));

describe.each([
  ["long", LONG],
  ["grid", GRID],
])("a %s table", (_, clean) => {
  const width = clean.split("\n")[0].split(",").length;
  test.each(
    Object.entries({
      "as it is": (text) => text,
      "with tabs": (text) => text.replaceAll(",", "\t"),
      "with semicolons and decimal commas": (text) =>
        text.replaceAll(",", ";").replace("0.5", "0,5"),
      "with Excel's separator hint": (text) => `sep=|\n${text.replaceAll(",", "|")}`,
      "with mixed line ends": (text) => text.replace("\n", "\r").replaceAll("\n", "\r\n"),
      "with stray spaces": (text) => text.replaceAll(",", "\u00a0, "),
      "with every cell quoted": (text) =>
        eachLine(text, (line) => `"${line.replaceAll(",", '", "')}"`),
      "with headings in capitals": (text) => text.replace(/.*/, (line) => line.toUpperCase()),
      "with a name in another case": (text) => text.replace("Noé,Kiln", "NOÉ,kiln."),
      "with a separate accent": (text) => text.replace("é", "e\u0301"),
      "with a typographic minus": (text) => text.replace(/,-1$/m, ",−１"),
      "with titles and empty rows": (text) => `Studio; spring\n,,\n\n${text}  \n,,,,\n`,
      "with details above": (text) =>
        `Teacher,Ms Lee,Room,12\nPeriod,2026-05-18,2026-05-24\n${text}`,
      "with a row of units": (text) => text.replace("\n", `\n${",".repeat(width - 1)}(points)\n`),
      "with a totals row": (text) => `${text}Total${",".repeat(width - 1)}4\n`,
      "with a subtotal": (text) => text.replace("Noé", `Subtotal${",".repeat(width - 1)}4\nNoé`),
      "with its header repeated": (text) => text.replace("Noé", `${text.split("\n")[0]}\nNoé`),
      "with row numbers": (text) => eachLine(text, (line, k) => `${k || ""},${line}`),
      "with one more column": (text) =>
        eachLine(text, (line, k) => `${line},${k ? "4" : "Grade (3-5)"}`),
      "with its columns reversed": (text) =>
        eachLine(text, (line) => line.split(",").reverse().join(",")),
      "in a code fence": (text) => `\`\`\`csv\n${text}\`\`\`\n`,
    }),
  )("is the same instance %s", async (_, change) => {
    expect((await read(change(clean))).instance).toEqual(STUDIO);
  });
});

test("a long table gives what integrating its ratings gives", async () => {
  const stretch = fc.record({
    pause: fc.nat(40),
    length: fc.integer({ min: 1, max: 90 }),
    rating: fc.integer({ min: -9, max: 9 }),
  });
  const people = fc.array(fc.array(stretch, { minLength: 1, maxLength: 4 }), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.asyncProperty(people, fc.boolean(), async (people, asTotals) => {
    const byMinute = people.map((stretches) =>
      stretches.flatMap(({ pause, length, rating }) => [
        ...Array(pause).fill(0),
        ...Array(length).fill(rating),
      ]),
    );
    const rows = people.flatMap((stretches, i) => {
      let end = 0;
      return stretches.map(({ pause, length, rating }) => {
        end += pause + length;
        return `P${i},${end - length},${end},${asTotals ? rating * length : rating}`;
      });
    });
    const { instance } = await read(lines(`name,from,to,${asTotals ? "value" : "score"}`, ...rows));
    const time = instance.time.map(Number);
    const integral = (ratings, t) => ratings.slice(time[t], time[t + 1]).reduce((a, b) => a + b, 0);
    expect(instance.clock).toBeUndefined();
    expect(instance.agents.map(({ values }) => values[0].map(Number))).toEqual(
      byMinute.map((ratings) => time.slice(1).map((_, t) => integral(ratings, t))),
    );
  });
  await fc.assert(property);
});

test("a value is spread exactly over its span", async () => {
  const { values } = await read(lines("name,from,to,value", "A,0,3,1", "B,1,2,0.1"));
  expect(values).toEqual({ A: ["1/3 1/3 1/3"], B: ["0 1/10 0"] });
});

test.each(["June 2026", "Jun-26", "2026-06-01"])(
  "a poll under %s has its days above its times",
  async (month) => {
    const { instance, values, time, notes } = await read(
      lines(
        "Choir practice,,,",
        `,${month},,`,
        ",Thu 4,,Fri 5",
        ",6:00 PM – 7:00 PM,7:00 PM – 7:30 PM,6:00 PM – 7:00 PM",
        "Iris,OK,(OK),",
        "Count,,,yes",
        "Count,1:0:1,0:1:1,1:0:1",
      ),
    );
    expect(instance.clock).toEqual({ firstDay: "2026-06-04" });
    expect(time).toBe("1080 1140 1170 2520 2580");
    expect(values).toEqual({ Iris: ["60 15 0 0"], Count: ["0 0 0 60"] });
    expect(notes).toContain('t.csv: line 7: ignored the row "Count"');
  },
);

test.each([
  ["days above times", "Name,Tue,,Wed", ",9-10,10-11,9-10", "Iris,1,2,3"],
  ["days in the headings", "Name,Tue 9-10,Tue 10-11,Wed 9-10", "Iris,1,2,3"],
  [
    "a form's questions",
    "Timestamp,Name,Availability [Tue 9-10am],Free? [Tue 10-11am],Wednesday [9:00-10:00]",
    "now,Iris,1,2,3",
  ],
  ["days down the side", "Name,Day,9:00-10:00,10:00-11:00", "Iris,Tue,1,2", "Iris,Wed,3,"],
  [
    "a day column",
    "Name,Weekday,From,Until,Score",
    "Iris,Tue,9,10,1",
    "Iris,Tue,10,11,2",
    "Iris,Wed,9,10,3",
  ],
  [
    "one column of spans",
    "Name,Shift,Score",
    "Iris,Tue 9-10,1",
    "Iris,Tue 10-11,2",
    "Iris,Wed 9-10,3",
  ],
  [
    "people as columns",
    "Day,Time,Iris",
    ",hh:mm,-",
    "Tue,09:00,1",
    ",10:00,2",
    ",Lunch,",
    "Wed,09:00,3",
  ],
  [
    "people as columns, with no corner",
    ",Iris",
    "Tuesday 09:00:00 AM,1",
    "Tuesday 10:00:00 AM,2",
    "Wednesday 09:00:00 AM,3",
  ],
  ["an empty first column", ",,Tue 9-10,Tue 10-11,Wed 9-10", ",Iris,1,2,3"],
])("a week may be written with %s", async (_, ...rows) => {
  const { instance, values, time } = await read(lines(...rows));
  expect(instance.clock).toEqual({ firstDay: "Tuesday" });
  expect(time).toMatch(/^540 600 660 1980 2040/);
  expect(values.Iris[0]).toMatch(/^60 120 0 180/);
});

test("several files are one layer each", async () => {
  const { instance, values } = await read({
    "rooms/Kiln.csv": lines("name,0-2", "Iris,1"),
    "rooms/Loom.tsv": lines("name\tfrom\tto\tvalue", "Noé\t1\t2\t5", "Iris\t0\t1\t2"),
  });
  expect(instance.layers).toEqual(["Kiln", "Loom"]);
  expect(values).toEqual({ Iris: ["1 1", "2 0"], Noé: ["0 0", "0 5"] });
  const namesakes = await read({ "a/x.csv": "name,0-2\nA,1", "b/x.csv": "name,0-2\nA,1" });
  expect(namesakes.instance.layers).toEqual(["a/x.csv", "b/x.csv"]);
});

test("names stay text", async () => {
  const names = [
    "<i>Iris</i>",
    '"Lee, ""Max"""',
    'Al "Bo" Cy',
    "=A1",
    "'@home",
    "__proto__",
    "007",
  ];
  const { instance } = await read(lines("name,0-1", ...names.map((name) => `${name},1`)));
  expect(instance.agents.map(({ name }) => name)).toEqual([
    "<i>Iris</i>",
    'Lee, "Max"',
    'Al "Bo" Cy',
    "=A1",
    "@home",
    "__proto__",
    "007",
  ]);
});

test("first and last names are joined", async () => {
  const { values } = await read(lines("Last name,First name,0-1", "Lee,Max,1", "Roy,Max,2"));
  expect(values).toEqual({ "Max Lee": ["1"], "Max Roy": ["2"] });
});

test("whatever is left out or reread gets a note", async () => {
  const { notes } = await read(
    lines(
      "Rota",
      "name,team,from,to,score",
      "Iris,A,0,1,1",
      "IRIS,A,2,3,1",
      "Iris,A,3,4,1",
      "Max,B,0,4,0,",
    ),
  );
  expect(notes.split("\n")).toEqual([
    't.csv: line 1: ignored "Rota" and all else above the header in line 2',
    't.csv: line 2, column B: kept the column "team" as facts about the people, and not as wishes',
    expect.stringContaining("t.csv: line 6: this line has more cells than the header"),
    't.csv: line 4, column A: read "IRIS" as "Iris"',
    "nobody values 1–2",
    'all time is worth 0 to "Max"',
  ]);
});

describe("numbers", () => {
  const firstValue = async (cells, separator, options) => {
    const rows = cells.map((cell, i) => `P${i}${separator}"${cell}"`);
    const { values } = await read(lines(`name${separator}0-1`, ...rows), options);
    return values.P0[0];
  };
  test.each([
    [["1.250"], ",", {}, "1.25"],
    [["0,125"], ";", {}, "0.125"],
    [["1,250", "2,5"], ";", {}, "1.25"],
    [["1.250", "2,5"], ";", {}, "1250"],
    [["1,250", "1,000.5"], ",", {}, "1250"],
    [["1,250"], ";", { decimal: "comma" }, "1.25"],
    [["1.250"], ",", { decimal: "comma" }, "1250"],
    [["1.234.567,5"], ";", {}, "1234567.5"],
    [["1 250"], ";", {}, "1250"],
    [["2.5E-1"], ",", {}, "0.25"],
    [["123456789012345678901234567890"], ",", {}, "123456789012345678901234567890"],
  ])("%j between %j with %j is %s", async (cells, separator, options, expected) => {
    expect(await firstValue(cells, separator, options)).toBe(`${Rational.parse(expected)}`);
  });

  test.each([
    [["1,250"], ",", "--decimal"],
    [["1.250"], ";", "--decimal"],
    [["1,250", "2,5", "2.5"], ";", "--decimal"],
    [["1½"], ",", '"1½" is not a number'],
    [["1,2,3"], ";", '"1,2,3" is not a number'],
    [["#REF!"], ",", '"#REF!" is not a number'],
    [["x"], ",", "may mean yes or no"],
    [["1e999999999"], ",", "limit of 400 digits"],
  ])("%j between %j is refused", async (cells, separator, message) => {
    await expect(firstValue(cells, separator)).rejects.toThrow(message);
  });
});

const HEADER = "name,task,from,to,score";
test.each([
  [/^t.csv: it is empty/, ""],
  [/line 1: there are no rows below/, HEADER],
  [/line 2: found no wishes: it needs times/, "Rota", "name,score", "A,1", "B,2"],
  [/line 1: keep only one of/, "name,from,to,value,rating", "A,0,1,1,1"],
  [/line 1, column E: two columns are headed "Score"/, "name,from,to,score,Score", "A,0,1,1,1"],
  [
    /lines 2 and 4: "A" on "Till" has spans that overlap/,
    HEADER,
    "A,Till,1,5,1",
    "B,Till,0,9,1",
    "A,Till,0,2,0",
  ],
  [/lines 2 and 3: "A" .* twice/, "name,0-1,1-2", "A,1,", "A,,1"],
  [/line 2, columns B and C: .* twice/, "name,0-2,0-2", "A,1,1"],
  [/line 4, column A: the name is missing/, HEADER, '"A\nB",Till,0,1,1', ",Till,1,2,1"],
  [/line 2, column E: the number is missing/, HEADER, "A,Till,0,1"],
  [/line 2: a day or a time is missing/, HEADER, "A,Till,0,,1"],
  [/line 2, column F: "5" is in a column with no heading/, HEADER, "A,Till,0,1,2,5"],
  [
    /line 3: a quotation mark does not close/,
    HEADER,
    "A,Till,0,1,1",
    '"B,Till,0,1,1',
    '"C",Till,0,1,1',
  ],
  [/line 1, column C: "10:00-11:OO" is not a time/, "name,9:00-10:00,10:00-11:OO", "A,1,1"],
  [/line 2, column A: "#N\/A" is a spreadsheet error/, HEADER, "#N/A,Till,0,1,1"],
])("refuses with %s", async (message, ...rows) => {
  await expect(read(lines(...rows))).rejects.toThrow(message);
});

test("any text gives an instance or an input error", async () => {
  const cell = fc.constantFrom(
    ..."name layer from to score value day time Total Mon Sun May 18 2026 0 1 9.30 0.375 46000".split(
      " ",
    ),
    ...[
      "",
      "",
      '"',
      "9:00",
      "24:00",
      "9-10",
      "22:00-6:00",
      "2026-05-18",
      "3/4/26",
      "Mon-Wed",
      "OK",
    ],
  );
  const header = fc.constantFrom(
    HEADER,
    "name,day,from,to,value",
    "name,time,score",
    "day,time,A,B",
    "name,9-10,10-11",
    "",
  );
  const table = fc.tuple(
    header,
    fc.array(fc.array(cell, { minLength: 3, maxLength: 5 }), { maxLength: 3 }),
  );
  const property = fc.asyncProperty(table, async ([header, rows]) => {
    const outcome = await read(lines(header, ...rows)).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toMatchObject({ code: "ROOKCUT_INPUT" });
    else expect(outcome.instance.time.length).toBeGreaterThan(1);
  });
  await fc.assert(property, { numRuns: 600 });
});
