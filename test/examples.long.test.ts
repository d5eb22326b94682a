// The five jobs of docs/planning.md, each checked for what its planner would look at first.
import { join } from "node:path";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { rookcut, root } from "./support/command.ts";

function planned(folder, line) {
  const { status, stdout, stderr } = rookcut(["plan", ...line.split(" "), "--json"], {
    cwd: join(root, "examples", folder),
  });
  expect(status, stderr).toBe(0);
  const plan = JSON.parse(stdout);
  const verdict = verify(plan);
  expect(verdict.ok).toBe(true);
  const rows = plan.rota.map((row) => row.map((layer) => plan.instance.layers[layer]));
  return { ...plan, verdict, rows, meetings: rows.map((row) => row.filter(Boolean)) };
}

test("a sports day has its lunch, a free period for each group, and the pool in the morning", () => {
  const { slots, rows, meetings } = planned(
    "school-sports",
    "pupils.csv --activities activities.csv --groups 6 --from 9:00 --to 15:00 --closed Lunch=12:00-13:00 --length 50 --break 10 --meetings 4 --effort 0.2",
  );
  expect(slots.map(([from]) => from < 720)).toEqual([true, true, true, false, false]);
  expect(meetings.map(({ length }) => length)).toEqual(Array(6).fill(4));
  expect(rows.flatMap((row) => row.slice(3))).not.toContain("Pool");
});

test("on a camp day everyone has three of her four choices, the first among them", () => {
  const { instance, rota, assignment, verdict } = planned(
    "camp-day",
    "campers.csv --activities activities.csv --slots 3",
  );
  expect([rota.length, verdict.unwanted]).toEqual([90, "0"]);
  for (const [k, { values }] of instance.agents.entries()) {
    expect(rota[assignment[k]].map((layer) => values[layer][0])).toContain("4");
  }
});

test("each student has all six clerkships, in blocks of four weeks", () => {
  const { slots, meetings } = planned("clerkships", "students.csv --activities sites.csv");
  expect(slots.map(([from, to]) => (to - from) / 1440)).toEqual(Array(6).fill(28));
  expect(meetings.map((own) => new Set(own).size)).toEqual(Array(24).fill(6));
});

test("each class has each lab twice, under its own name", () => {
  const { groupNames, meetings, verdict } = planned(
    "shared-labs",
    "classes.csv --groups-from Class --meetings 6 --repeats 2 --strict",
  );
  expect([groupNames, verdict.unwanted]).toEqual([["9A", "9B", "10A", "10B"], "0"]);
  for (const own of meetings) {
    expect(own.toSorted()).toEqual([
      "Biology",
      "Biology",
      "Chemistry",
      "Chemistry",
      "Physics",
      "Physics",
    ]);
  }
});

test("the desk has two or three on every shift, and everyone does a share", () => {
  const { slots, rows, meetings, verdict } = planned(
    "help-desk",
    "volunteers.csv --activities desk.csv --strict",
  );
  expect([slots.length, verdict.unwanted]).toEqual([10, "0"]);
  for (const slot of slots.keys()) expect(rows.filter((row) => row[slot]).length).toBeOneOf([2, 3]);
  for (const { length } of meetings) expect(length).toBeOneOf([1, 2, 3]);
});
