import { readdirSync } from "node:fs";
import { generate } from "@rookcut/lab";
import { expect, test } from "vitest";
import { rookcut, scratch } from "./support/command.ts";

test.each(["null", "[]", '{"agents":null}', '{"layers":["a"],"time":[0,1],"agents":[null]}'])(
  "a file that holds %s is refused by name, whichever flags look into it",
  (text) => {
    const cwd = scratch({ "odd.json": text });
    for (const line of ["plan", "plan --together a,b", "plan --ics a.ics", "solve --ics a.ics"]) {
      const { status, stderr } = rookcut([...line.split(" "), "odd.json"], { cwd });
      expect([status, stderr], line).toEqual([2, expect.stringMatching(/^error: odd.json: /)]);
    }
  },
);

const numbers = generate({ family: "random", agents: 60, layers: 6, groups: 6, cells: 12 });
const FILES = {
  "numbers.json": numbers,
  "monday.json": { ...numbers, clock: { firstDay: "Monday" } },
  "dated.json": { ...numbers, clock: { firstDay: "2027-01-04" } },
  "timeless.json": generate({ family: "random", agents: 60, layers: 6, groups: 6, cells: 1 }),
};

// With this effort a search takes hours, so the refusal can only have come before it.
test.each([
  ["numbers.json --ics a.ics", "--ics: a calendar needs clock times; this instance counts"],
  ["timeless.json --ics a.ics", "--ics: a calendar needs clock times; give the periods times"],
  ["timeless.json --from 9 --to 12 --ics a.ics --date 2027-02-30", '--date: "2027-02-30" is not a'],
  ["monday.json --ics a.ics --date 2027-01-05", "--date: 2027-01-05 is a Tuesday"],
  ["dated.json --ics a.ics --date 2027-01-05", "--date: the instance has dates of its own"],
  ["dated.json --report none/a.html", "none/a.html: cannot be written"],
])("plan %s is refused before the search", (line, message) => {
  const cwd = scratch(FILES);
  const args = ["plan", ...line.split(" "), "--effort", "1000000", "-o", "plan.json"];
  const { status, stderr } = rookcut(args, { cwd, timeout: 60_000 });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`error: ${message}`)]);
  expect(readdirSync(cwd).sort()).toEqual(Object.keys(FILES).sort());
});
