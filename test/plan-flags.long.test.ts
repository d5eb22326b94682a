import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rookcut, scratch } from "./support/command.ts";

const CHOICES = `Name,Email,Class,First choice,Second choice
Ada,ada@example.org,7A,Art,Pool
Bo,bo@example.org,7B,Art,Chess
Cy,cy@example.org,7A,Pool,Art
Di,di@example.org,7B,Chess,Pool
`;
const POLL = "Name,9:00-10:00,10:00-11:00\nAda,yes,no\nBo,yes,yes\n";

/** Runs `plan` in a folder, with no more search than small cases need. */
function planner(files = {}) {
  const cwd = scratch({ "choices.csv": CHOICES, "poll.csv": POLL, ...files });
  const run = (line, ...rest) =>
    rookcut(["plan", ...line.split(" "), ...rest, "--effort", "0.02"], { cwd });
  const planned = (line, ...rest) => {
    const { status, stdout, stderr } = run(line, ...rest, "--json");
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return { cwd, run, planned, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

test("each flag about activities and people reaches the rules", () => {
  const { format, rules } = planner().planned(
    "choices.csv --capacity 3 --slots 2 --meetings 1-2 --repeats 2 --cannot ada,bo@example.org=pool --pin Cy=Chess@2 --pin Di=Art",
    ...["--cannot", "Di=period 2", "--cannot", "Cy=Art@period 1"],
  );
  expect(format).toBe("rookcut-plan/2");
  expect(rules).toMatchObject({
    activities: { Art: { max: 3 }, Pool: { max: 3 }, Chess: { max: 3 } },
    meetings: [1, 2],
    repeats: 2,
    cannot: [
      { agent: "Ada", layer: "Pool" },
      { agent: "Bo", layer: "Pool" },
      { agent: "Di", time: ["1/2", "1"] },
      { agent: "Cy", layer: "Art", time: ["0", "1/2"] },
    ],
    pins: [
      { agent: "Cy", layer: "Chess", slot: 1 },
      { agent: "Di", layer: "Art" },
    ],
  });
});

test("groups come from a column, may be named in rules, and a pin overrules the column", () => {
  const { groupNames, assignment, rules } = planner().planned(
    "choices.csv --groups-from Class --slots 2 --cannot 7B=Pool --pin Cy=7B",
  );
  expect({ groupNames, assignment }).toEqual({
    groupNames: ["7A", "7B"],
    assignment: [0, 1, 1, 1],
  });
  expect(rules.cannot.map(({ agent }) => agent)).toEqual(["Bo", "Di"]);
});

test("--strict adds the table's no to what is typed", () => {
  const { rules } = planner().planned("poll.csv --strict --length 60 --cannot Bo=9:00-10:00");
  expect(rules.cannot).toMatchObject([
    { agent: "Ada", time: ["600", "660"] },
    { agent: "Bo", time: ["540", "600"] },
  ]);
});

test("a file gives rules, old and new, and a flag overrides it", () => {
  const given = {
    slots: 3,
    minSlot: 10,
    maxSlot: 20,
    meetings: [1, 1],
    apart: [["Ada", "Bo"]],
    activities: { Art: { runs: 1 } },
  };
  const { rules } = planner({ "rules.json": given }).planned(
    "choices.csv --groups 2 --rules rules.json --slots 2 --length 30 --from 9 --to 10",
  );
  expect(rules).toMatchObject({ ...given, slots: 2, minSlot: "30", maxSlot: "30" });
});

test.each([
  ["--cannot Ada", '--cannot: expected the like of Ada=Pool, but found "Ada"'],
  ["--cannot Eve=Art", '--cannot: nobody is named "Eve"'],
  [
    "--cannot Ada=Pol",
    '--cannot: "Pol" is neither an activity nor a time; the activities are "Art"',
  ],
  ["--cannot Ada=period3 --slots 2", "--cannot: there is no period 3"],
  ["--pin Ada=Art@0", "--pin: expected the number of a slot after the @"],
  ["--pin Ada=group3 --groups 2", '--pin, --groups: "Ada" is pinned to group 3'],
  ["--rules typo.json", 'typo.json: no rule is named "minslot"'],
  ["--rules bad.json", "bad.json: repeats: expected a whole number"],
  ["--rules null.json", "null.json: expected an object of rules, but found null"],
  ["--keep null.json", "null.json: --keep takes a plan that was saved with -o"],
  ["--rules bad.json -o bad.json", "--output: bad.json is already used for the input"],
  ["--handout a.html --sort-by Cabin", '--sort-by: no column about people is headed "Cabin"'],
  ["--handout a.html --person Eve", '--person: nobody is named "Eve"'],
  ["--handout a.html --date 2027-02-30", '--date: "2027-02-30" is not a date'],
  ["--csv-layout people", "--csv-layout needs --csv"],
])("%s is refused", (flags, message) => {
  const { run } = planner({
    "typo.json": { minslot: 1 },
    "bad.json": { repeats: "x" },
    "null.json": "null",
  });
  const { status, stderr } = run(`choices.csv ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`error: ${message}`)]);
});

test("where least envy would cancel what all want, the other plan is told with a flag that gives it", () => {
  const rows = ["Ada", "Bo", "Cy", "Di"].map((name) => `${name},Art,\n`).join("");
  const { run } = planner({
    "art.csv": `Name,First choice,Second choice\n${rows}`,
    "all.csv": "Activity\nArt\nPool\nChess\n",
  });
  const line = "art.csv --activities all.csv --groups 2 --slots 1";
  expect(run(line).stdout).toMatch(
    /2 of 4 have their first choice.*would have no envy.*To get it, use\s--prefer even\./s,
  );
  expect(run(`${line} --prefer even`).stdout).toContain(
    "Verified: exactly envy-free, but with unwanted time for 4 people.",
  );
});

test("a late change keeps the old rules, labels and events, and lists who moves", () => {
  const { cwd, run, read } = planner();
  const first =
    "choices.csv --capacity 3 --slots 2 --from 9 --to 12 --closed Break=10:00-11:00 --cannot Bo=Pool";
  expect(run(`${first} --title Clubs -o old.json --ics old.ics --date 2027-03-01`).status).toBe(0);
  writeFileSync(join(cwd, "choices.csv"), CHOICES.replace(/Di,.*\n/, ""));
  const { stdout } = run(
    "choices.csv --keep old.json --cannot Ada=Pool -o new.json --ics new.ics --date 2027-03-01",
  );
  expect(stdout).toMatch(
    /Di left\. Of the 3 people in both plans, 1 has changed:\n +Ada: from .*Pool \(.*\) to .*Chess/,
  );
  expect(JSON.parse(read("new.json")).rules.cannot.map(({ agent }) => agent)).toEqual([
    "Bo",
    "Ada",
  ]);

  const files = "--handout new.html --ics again.ics --date 2027-03-01".split(" ");
  expect(rookcut(["verify", "new.json", ...files], { cwd }).status).toBe(0);
  expect(read("new.html")).toMatch(/<h1>Clubs<.*Monday 1 March 2027.*Break/s);
  const events = (name) => read(name).match(/^(UID|SEQUENCE|STATUS):.*/gm);
  expect(events("again.ics")).toEqual(events("new.ics"));
  expect(events("new.ics")).toEqual(
    expect.arrayContaining([
      ...events("old.ics").filter((line) => line.startsWith("UID")),
      "SEQUENCE:1",
    ]),
  );
});

test("one person's calendar and a row for each person", () => {
  const { run, read } = planner();
  const { stdout } = run(
    "choices.csv --capacity 2 --from 9 --to 10 --csv - --csv-layout people --sort-by class --ics bo.ics --person bo@example.org",
  );
  expect(stdout).toBe("Name,Class,09:00–10:00\nAda,7A,Art\nCy,7A,Pool\nBo,7B,Art\nDi,7B,Chess\n");
  expect(read("bo.ics").match(/^SUMMARY:.*/gm)).toEqual(["SUMMARY:Art"]);
});

test("right-to-left names are isolated wherever they stand beside other text", () => {
  const { run, read } = planner({
    "rtl.csv": "Name,Activity,9:00-10:00,10:00-11:00\nנועה,ציור,1,0\nנועה,שחמט,1,0\n",
  });
  const { stdout } = run(
    "rtl.csv --prefer even --report a.html --svg a.svg --ics a.ics --csv a.csv",
  );
  for (const text of [stdout, read("a.html")])
    expect(text).toMatch(/\u2068(ציור|שחמט)\u2069 \(10:/);
  for (const name of ["a.svg", "a.ics"]) expect(read(name)).toContain("\u2068נועה\u2069");
  expect(read("a.csv")).toContain("\nנועה,1,");
});
