import { readdirSync, readFileSync } from "node:fs";
import { Random } from "@rookcut/common";
import { normalizeInstance, plan } from "@rookcut/solvers";
import { readTables } from "@rookcut/tables";
import { RULES, verify } from "@rookcut/verify";
import { describe, expect, test } from "vitest";
import { settle } from "../src/jobs/draft.ts";
import { JOBS } from "../src/jobs/index.ts";
import { NO_RULES, optionsOf } from "../src/jobs/rules.ts";
import { instanceOf, sheetOf } from "../src/jobs/sheet.ts";
import { EXAMPLES } from "../src/plan/examples.ts";

const root = new URL("../../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const filesIn = (folder) => readdirSync(new URL(folder, root)).map((name) => `${folder}/${name}`);
const RUNS = 1000;
const quiet = () => {};

const open = (text, name = "sheet.csv", more = {}) =>
  JOBS.open({ files: [new File([text], name)], options: {}, expected: "sheet", ...more });
const check = (path, sheet) => JOBS.check({ file: { name: path, text: read(path) }, sheet });

const sports = normalizeInstance(JSON.parse(read("examples/sports-class.json")));

async function draftOf(typed = {}) {
  const rules = { ...NO_RULES, effort: "0.1", ...typed };
  const found = await JOBS.plan({ sheet: sheetOf(sports, ""), rules }, quiet);
  return found.draft;
}

describe("opening", () => {
  test.each([
    ["a.json", "sheet", "certificate", '{"format":"rookcut-plan/1"}'],
    ["a.json", "sheet", "certificate", '{"format":"rookcut-plan/2"}'],
    ["a.txt", "certificate", "sheet", read("examples/sports-class.json")],
    ["a.json", "sheet", "complex", "[[1,2],[2,3]]"],
    ["a.json", "certificate", "complex", '{"facets":[[1,2]]}'],
    ["a.lex", "sheet", "complex", "a=[[1,2]]"],
    ["a.txt", "complex", "complex", "1 2\n2 3"],
    ["a.csv", "complex", "sheet", read("examples/music-rooms.csv")],
  ])("%s, where a %s is expected, is a %s", async (name, expected, kind, text) => {
    expect((await open(text, name, { expected })).kind).toBe(kind);
  });

  test("a fault is told with the file's name", async () => {
    await expect(open('{"agents":[]}', "a.json")).rejects.toThrow(/^a\.json: layers/);
    await expect(open("{", "a.json")).rejects.toThrow(/^a\.json: .*malformed JSON/);
  });

  test("a note that names a flag offers the other reading instead", async () => {
    const text = "Name,Art,Music\nAda,5,1\nBo,2,2";
    const [note] = (await open(text)).sheet.notes;
    expect(note).toEqual({
      text: expect.stringMatching(/higher numbers as better$/),
      otherwise: { best: "lowest" },
    });
    const [[art], [music]] = (await open(text, "a.csv", { options: note.otherwise })).sheet
      .people[0].ratings;
    expect(Number(art)).toBeLessThan(Number(music));
  });
});

describe("the grid", () => {
  test.each(["examples/cafe-shifts.csv", "examples/music-rooms.csv"])(
    "keeps %s exactly",
    async (path) => {
      const { sheet } = await open(read(path));
      expect(instanceOf(sheet)).toEqual((await readTables(read(path))).instance);
    },
  );

  test("shows the numbers that were written, whether rates or totals", async () => {
    expect((await open(read("examples/music-rooms.csv"))).sheet.people[0].ratings[0]).toEqual([
      "5",
      "5",
      "3",
      "",
    ]);
    const sheet = sheetOf(sports, "");
    expect(sheet.people[0].ratings[0]).toEqual(["1", "2", "4", "7", "9", "9"]);
    expect(instanceOf(sheet)).toEqual(sports);
  });

  test("leaves out the nights of a poll", async () => {
    const { sheet } = await open("Name,Mon 9:00-10:00,Tue 9:00-10:00\nAda,yes,no");
    expect(sheet.columns.map(({ day, time }) => `${day} ${time}`)).toEqual([
      "Mon 09:00–10:00",
      "Tue 09:00–10:00",
    ]);
  });

  test("reads a decimal comma, and names a cell that holds no number", () => {
    const sheet = sheetOf(sports, "");
    sheet.people[1].ratings[2][0] = "2,5";
    expect(instanceOf(sheet).agents[1].values[2][0]).toBe("5/2");
    sheet.people[1].ratings[2][0] = "1,250";
    expect(() => instanceOf(sheet)).toThrow('Bruno, Badminton, 09:00–09:30 is "1,250"');
  });
});

describe("planning", () => {
  test.each(EXAMPLES)(
    "the example $name opens with no question, and suits everyone",
    async ({ text, rules }) => {
      const { sheet } = await open(text);
      const { draft } = await JOBS.plan({ sheet, rules }, quiet);
      const { envy, unwanted } = verify(draft.plan);
      expect(rules.activities.length > 0 ? unwanted : envy).toBe("0");
    },
  );

  test("typed rules mean what the library's options do", async () => {
    const typed = {
      sizes: "3, 2 2",
      break: " 5",
      closed: "10:00-10:30",
      maxSlot: "None",
      seed: "7",
    };
    const options = { sizes: [3, 2, 2], break: 5, closed: ["10:00-10:30"], maxSlot: null, seed: 7 };
    const together = [["Amara", "Chen"]];
    const draft = await draftOf({ ...typed, together: [...together, ["Dara"]] });
    expect(draft.plan).toEqual(await plan(sports, { ...options, together, effort: 0.1 }));
    expect(() => optionsOf({ ...NO_RULES, groups: "three" })).toThrow(/^groups: .*"three"/);
  });

  test("a default gives way to a change by hand, and a given rule does not", async () => {
    const slots = [
      ["540", "545"],
      ["545", "660"],
      ["660", "720"],
    ];
    const draft = await draftOf();
    const changed = { slots, rota: draft.plan.rota, assignment: [0, 0, 0, 0, 1, 1, 2] };
    const free = settle({ ...draft, changed });
    expect(free.certificate.rules).toMatchObject({
      minSlot: "5",
      maxSlot: "115",
      sizes: [4, 2, 1],
    });
    expect(verify(free.certificate)).toMatchObject({ ok: true, envy: free.certificate.epsilon });

    const bound = { ...(await draftOf({ minSlot: "30", sizes: "3,2,2" })), changed };
    expect(new Set(settle(bound).verdict.failures.map(({ rule }) => rule))).toEqual(
      new Set(["length", "sizes"]),
    );
    await expect(JOBS.save({ source: bound, kind: "certificate" })).rejects.toThrow(/rejects/);
  });

  test.each([
    [{ break: "10" }, ["Changeover after slot 1", "Changeover after slot 2"]],
    [{ length: "45" }, ["Start of slot 1", "Start of slot 2", "Start of slot 3"]],
    [{ slots: "1", fill: "some" }, ["Start of slot 1", "End of slot 1"]],
  ])(
    "with %o, a time can be dragged to either limit and keep the slots in order",
    async (typed, names) => {
      const draft = await draftOf(typed);
      const [{ changeovers }] = (await JOBS.review(draft)).chart;
      expect(changeovers.map(({ name }) => name)).toEqual(names);
      for (const { ends, step, least, most } of changeovers) {
        for (const steps of [least, most]) {
          const slots = structuredClone(draft.plan.slots);
          for (const { slot, side, after } of ends)
            slots[slot][side] = `${steps * step + Number(after)}`;
          expect(
            settle({
              ...draft,
              changed: { slots, rota: draft.plan.rota, assignment: draft.plan.assignment },
            }).verdict.failures,
          ).toEqual([]);
        }
      }
    },
  );

  test("a saved plan can be taken up again, and planned anew under the same rules", async () => {
    const draft = await draftOf({ break: "5", closed: "10:00-10:30", apart: [["Amara", "Chen"]] });
    const { file } = await JOBS.save({ source: draft, kind: "certificate" });
    const resumed = JOBS.resume({ name: "", text: await file.text() });
    expect(resumed.draft.plan).toEqual(draft.plan);
    expect((await JOBS.plan(resumed, quiet)).draft.plan.rules).toEqual(draft.plan.rules);
  });
});

describe("checking", () => {
  const kinds = new Set(Object.keys(RULES).map((format) => /-(.*)\//.exec(format)[1]));
  const samples = [...kinds].flatMap((kind) => filesIn(`test/false/${kind}`));

  test.each(samples.filter((path) => !path.includes("instance")))(
    "%s fails by its rule alone",
    async (path) => {
      const { ok, headline, checklist, timetable } = await check(path);
      expect([ok, headline]).toEqual([false, expect.stringMatching(/^Rejected/)]);
      const failed = checklist.filter(({ state }) => state === "fails").map(({ rule }) => rule);
      expect(failed).toEqual([path.match(/([\w-]+)[.\w]*$/)[1]]);
      if (!timetable) return;
      const { chart, occupancy, failures, personal } = timetable;
      const marked = personal
        ? occupancy.activities.flatMap(({ sessions }) => sessions.flatMap((each) => each.failures))
        : chart.flatMap(({ marks }) => marks.map(({ failure }) => failure));
      const placed = failures.flatMap(({ during, layers }, k) =>
        during && (layers || !personal) ? k : [],
      );
      expect(marked.sort()).toEqual(placed.sort());
    },
  );

  test.each(filesIn("test/released").filter((path) => /\/(?!instance)[^/]*\.json$/.test(path)))(
    "%s is accepted",
    async (path) => {
      const { headline, checklist } = await check(path);
      expect(headline).toMatch(/^Verified/);
      expect(checklist.filter(({ state }) => !["holds", "unasked"].includes(state))).toEqual([]);
    },
  );

  test("whatever the verifier can read is drawn, with every part in a finite place", async () => {
    const random = new Random(1);
    const VALUES = [0, 1, -5, "1e300", "1/3", 10_000, null, [], [[0, 10_000]], [[540, 540]]];
    const places = (holder) =>
      Object.entries(holder).flatMap(([key, value]) => [
        [holder, key],
        ...(value && typeof value === "object" && key !== "agents" ? places(value) : []),
      ]);
    const pick = (items) => items[random.integer(0, items.length - 1)];
    const sources = samples.filter((path) => /\/(plan|certificate)\//.test(path)).map(read);
    let drawn = 0;
    for (let run = 0; run < RUNS; run++) {
      const file = JSON.parse(pick(sources));
      const [holder, key] = pick(places(file));
      holder[key] = pick(VALUES);
      const text = JSON.stringify(file);
      try {
        verify(text);
      } catch {
        continue;
      }
      const { timetable } = await JOBS.check({ file: { name: "", text } });
      const bands = (timetable.chart ?? []).flatMap(({ blocks, marks }) => [...blocks, ...marks]);
      expect(
        bands.filter(({ top, height }) => !(top >= 0 && top + height < 5000)),
        text,
      ).toEqual([]);
      drawn++;
    }
    expect(drawn).toBeGreaterThan(RUNS / 10);
  });

  test("a rule that was not checked is not said to hold", async () => {
    const path = "test/released/certificate-1-birthday.json";
    const stateOf = async (rule, sheet) =>
      (await check(path, sheet)).checklist.find((item) => item.rule === rule).state;
    expect([await stateOf("witness"), await stateOf("instance")]).toEqual(["unasked", "unasked"]);
    const sheet = sheetOf(sports, "");
    expect(await stateOf("instance", sheet)).toBe("holds");
    sheet.people[0].ratings[0][0] = "8";
    expect(await stateOf("instance", sheet)).toBe("fails");
  });
});

describe("exploring", () => {
  test("a vertex of Δ_{5,3} has an orbit of 3, and Δ_{4,2} for its link", async () => {
    const { orbit, link } = await JOBS.board({
      q: 3,
      layers: 2,
      point: [{ row: 1, column: 2, weight: 5n }],
    });
    expect(orbit.map(({ strips }) => strips.map(([{ group }]) => group))).toEqual([
      [2, 0],
      [0, 1],
      [1, 2],
    ]);
    expect(link.faces).toEqual(["8", "12"]);
    expect(link.holds.map((row) => row.map(Number).join(""))).toEqual([
      "110",
      "000",
      "110",
      "110",
      "110",
    ]);
  });

  test.each([1, 2])("the walk with seed %i halves its grid at each step", async (seed) => {
    const { steps } = await JOBS.walk(seed);
    for (const [k, { grid }] of steps.slice(1).entries())
      expect(Number(grid)).toBe(2 * steps[k].grid);
  });

  test.each([2, 3, 4])(
    "%i people who take the longest piece get nearly equal ones",
    async (count) => {
      const names = ["Ada", "Bo", "Cy", "Di"].slice(0, count);
      const sharing = { names, layers: ["Room"], span: [540, 1020], precision: 15 };
      const answers = [];
      let next = await JOBS.interview({ sharing, answers });
      while ("person" in next) {
        answers.push(
          next.strips[0].reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a)).group,
        );
        next = await JOBS.interview({ sharing, answers });
      }
      expect(next.owners.toSorted()).toEqual([...names.keys()]);
      for (const { from, to } of next.strips[0])
        expect(Math.abs(480 * (to - from) - 480 / count)).toBeLessThanOrEqual(30);
      expect(answers.length).toBeLessThanOrEqual(2 * (await JOBS.estimate(sharing)).usual);
    },
  );
});
