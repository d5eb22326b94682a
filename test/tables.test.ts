import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { date, workbook } from "../packages/tables/test/write-workbook.ts";
import { rookcut, root, scratch } from "./support/command.ts";

function convert(args, options) {
  const { status, stdout, stderr } = rookcut(["convert", ...args], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("a blank grid is filled in, solved, and verified against itself", () => {
  const cwd = scratch();
  const template = "template --agents Zoë,=Max --from 9:00 --to 10:00 -o grid.csv".split(" ");
  expect(rookcut(template, { cwd }).status).toBe(0);
  const blank = readFileSync(join(cwd, "grid.csv"), "utf8");
  expect(blank).toBe("\ufeffName,09:00-09:30,09:30-10:00\nZoë,,\n'=Max,,\n");
  expect(rookcut(template, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });

  const input = blank.replace("Zoë,,", "Zoë,yes,").replace("Max,,", "Max,,2");
  expect(rookcut(["solve", "-", "-o", "cert.json"], { cwd, input }).status).toBe(0);
  expect(rookcut(["verify", "cert.json", "--instance", "-"], { cwd, input }).status).toBe(0);
  expect(rookcut(["verify", "cert.json", "--instance", "grid.csv"], { cwd }).status).toBe(1);
});

test("standard input is recognised by its content", () => {
  const csv = readFileSync(join(root, "examples/music-rooms.csv"), "utf8");
  const instance = convert(["examples/music-rooms.csv"]);
  expect(instance.agents[1].values[0]).toEqual(["30", "30", "30", "0"]);
  const cells = csv.split("\n").map((line) => line.split(","));
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const inputs = [utf16(csv), utf16(JSON.stringify(instance)), workbook({ Rooms: cells })];
  for (const input of inputs) expect(convert(["-"], { input })).toEqual(instance);
});

test("times are the same in every time zone", () => {
  const rows = [
    ["name", "from", "to", "rating"],
    ["A", date("2026-03-08T01:00"), "2026-03-08 02:30", 1],
  ];
  const input = workbook({ Shifts: rows });
  for (const TZ of ["America/New_York", "Pacific/Kiritimati"]) {
    expect(convert(["-"], { input, env: { ...process.env, TZ } })).toMatchObject({
      time: ["60", "150"],
      clock: { firstDay: "2026-03-08" },
    });
  }
});

test("notes go to standard error, in clock time", () => {
  const input = "name,9:00-11:30,13:00-14:00\nA,1,2\n";
  const { stdout, stderr } = rookcut(["convert", "-", "--groups", "1"], { input });
  expect(JSON.parse(stdout).groups).toBe(1);
  expect(stderr).toContain("nobody values 11:30–13:00");
});

test("a summary ends the notes, and repeated flags add up", () => {
  const input = "Vem,Mon morning,Mon evening\nIris,x,keen\n";
  const flags =
    "--column Vem=name --answer x=yes --answer keen=2 --period morning=9:00-12:00 --period evening=6pm-7pm";
  const { stdout, stderr } = rookcut(["convert", "-", ...flags.split(" ")], { input });
  expect(JSON.parse(stdout)).toMatchObject({
    closed: [["720", "1080"]],
    agents: [{ values: [["180", "0", "120"]] }],
  });
  expect(stderr).toMatch(
    /note: read 1 person, 1 activity and 4 open hours, from Mon 09:00 to Mon 19:00\n$/,
  );
});

test("no address reaches a plan or its report", () => {
  const cwd = scratch();
  const input =
    "Name,Email,9:00-10:00,10:00-11:00\nMax,a@example.org,1,0\nMax,b@example.org,0,1\nc@example.org,,1,1\n";
  const { status, stdout, stderr } = rookcut(
    "plan - --groups 2 -o p.json --report r.html".split(" "),
    { cwd, input },
  );
  expect(status, stderr).toBe(0);
  for (const text of [
    stdout,
    ...["p.json", "r.html"].map((file) => readFileSync(join(cwd, file), "utf8")),
  ]) {
    expect(text).toContain("Max (2)");
    expect(text).not.toContain("example.org");
  }
});

test.each([
  ["addresses", "first"],
  ["bare-hours", "first"],
  ["german-poll", "first"],
  ["numbered-choices", "second"],
  ["own-hours", "second"],
])("what a release made of %s still matches it, and no other table", (name, release) => {
  const path = join(root, "test/released/tables", name);
  const verify = (input) => rookcut(["verify", `${path}.json`, "--instance", "-"], { input });
  const table = readFileSync(`${path}.csv`, "utf8");
  const { status, stdout, stderr } = verify(table);
  expect(status, stderr).toBe(0);
  expect(stdout.replaceAll("\n", " ")).toContain(
    `an earlier reading, that of the ${release} release`,
  );
  expect(verify(table.replace("Noé", "Max")).status).toBe(1);
});

test("a refusal shows the table and its roles, and its flags work", () => {
  const input = "Imię,Pierwszy,Drugi\nIris,Kiln,Loom\nNoé,Loom,Press\nMax,Dye,Kiln\n";
  const { status, stderr } = rookcut(["convert", "-"], { input });
  expect(status).toBe(2);
  expect(stderr).toMatch(/ A +B +C\n +1 +Imię +Pierwszy +Drugi\n +2 +Iris/);
  expect(stderr).toContain("understood as: A name, B:C choice");
  const flags = stderr.match(/--column \S+/g).flatMap((flag) => flag.split(" "));
  expect(convert(["-", ...flags], { input }).layers).toEqual(["Kiln", "Loom", "Press", "Dye"]);
});

test("--explain gives each role and reason, and says who is who", () => {
  const input = "Name,Class,0-1\niris@example.org,5a,1\nNoé,5b,2\nTotal,,3\n";
  const { status, stdout } = rookcut(["convert", "-", "--explain"], { input });
  expect(status).toBe(0);
  expect(stdout).toMatch(/column B +"Class" +attribute/);
  expect(stdout).toMatch(/line 4 +"Total" +left out +it is a total/);
  expect(stdout).toContain('"Person 1" is iris@example.org');
});

test("the activities may go by the name of their sheet, and go with a JSON instance too", () => {
  const sheets = {
    Wishes: [
      ["Name", "Choice 1"],
      ["Iris", "kiln"],
    ],
    Offer: [
      ["Club", "Places"],
      ["Kiln", 2],
      ["Loom", 2],
    ],
  };
  const cwd = scratch({ "camp.xlsx": workbook(sheets) });
  const instance = convert(["camp.xlsx", "--activities", "Offer"], { cwd });
  expect(instance.layers).toEqual(["Kiln", "Loom"]);
  const input = JSON.stringify(convert(["camp.xlsx"], { cwd }));
  expect(convert(["-", "--activities", "camp.xlsx"], { cwd, input })).toEqual(instance);
});

test("convert does not write over a table", () => {
  const cwd = scratch({ "a.csv": "name,0-1\nA,1\n" });
  expect(rookcut(["convert", "a.csv", "-o", "a.csv"], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "a.csv"), "utf8")).toBe("name,0-1\nA,1\n");
});

test.each([
  [["a.json"], "a.json: time[1]: times must increase"],
  [["a.json", "a.csv"], "a.json: a JSON instance cannot be joined"],
  [["a.csv", "a.csv"], "a.csv: given twice"],
  [["a.xls"], "a.xls: the workbook is damaged"],
  [["a.csv", "--encoding", "klingon"], "Expected a name such as"],
])("solve %j exits 2", (args, message) => {
  const cwd = scratch({
    "a.json": { layers: ["L"], time: [1, 0], agents: [{ name: "A", values: [[1]] }] },
    "a.csv": "name,0-1\nA,1\n",
    "a.xls": Buffer.from("d0cf11e0a1b11ae1", "hex"),
  });
  expect(rookcut(["solve", ...args], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

describe.skipIf(!process.env.ROOKCUT_DATA)("the sample inputs", () => {
  const sample = (name) => join(`${process.env.ROOKCUT_DATA}`, "inputs", `${name}.csv`);

  test("three ways of saving one table agree", () => {
    const long = convert([sample("long")]);
    expect(long.time).toEqual(["540", "600", "630", "660", "720"]);
    expect(long.agents[0].values[0]).toEqual(["300", "150", "0", "0"]);
    for (const name of ["long-excel-eu", "grid"]) expect(convert([sample(name)])).toEqual(long);
  });

  test.each([
    ["poll", 3, "60 30 0 0 0"],
    ["people-as-columns", 3, "15 15 0 0"],
    ["clock-change", 2, "420 210"],
  ])("%s has one layer", (name, count, values) => {
    const { agents } = convert([sample(name)]);
    expect([agents.length, agents[0].values]).toEqual([count, [values.split(" ")]]);
  });

  test.each([
    ["overlap", 2, /lines 2 and 3: "Ada" on "Desk"/],
    ["too-many-layers", 2, /3 layers cannot all be staffed by 2 groups/],
    ["lunch-gap", 0, /nobody values 12:00–13:00/],
  ])("%s exits %i", (name, status, message) => {
    expect(rookcut(["solve", sample(name)])).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
  });
});
