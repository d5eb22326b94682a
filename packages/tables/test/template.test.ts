import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { blankGrid } from "../src/index.ts";
import { read } from "./support.ts";

test("a grid has a row for each person and activity", async () => {
  const grid = { agents: 'Iris, "Lee, Max"', layers: "2", from: "9am", to: "10:15", step: "45" };
  expect((await blankGrid(grid)).split("\n")).toEqual([
    "Name,Activity,09:00-09:45,09:45-10:15",
    "Iris,Activity 1,,",
    "Iris,Activity 2,,",
    '"Lee, Max",Activity 1,,',
    '"Lee, Max",Activity 2,,',
    "",
  ]);
});

test.each([
  [{ from: "-1", to: "1" }, undefined, "-1 0 1"],
  [{ from: "0", to: "1", step: "1/3" }, undefined, "0 1/3 2/3 1"],
  [{ from: "06:00", to: "06:00", step: "480" }, null, "360 840 1320 1800"],
  [{ from: "9", to: "12", step: "1:30" }, null, "540 630 720"],
  [{ from: "noon", to: "14", step: "1h" }, null, "720 780 840"],
  [{ from: "22:00", to: "02:00", step: "120" }, null, "1320 1440 1560"],
  [{ from: "23:00", to: "01:00", step: "60", days: "Sun" }, "Sunday", "1380 1440 1500"],
  [{ days: "2026-12-31,2027-01-01" }, "2026-12-31", "0 1440 2880"],
])("%j reads back", async (hours, firstDay, expected) => {
  const { instance, time } = await read(await blankGrid({ agents: "2", ...hours }));
  expect([instance.clock?.firstDay, time]).toEqual([firstDay, expected]);
});

test("names read back, and none starts a formula", async () => {
  const unit = fc.constantFrom(
    ..."=+-@＝'\",;|é1",
    "a b",
    "Total",
    "Name",
    "Mon",
    "9:00",
    "(",
    ")",
  );
  const names = fc.uniqueArray(fc.string({ unit, minLength: 1, maxLength: 3 }), {
    minLength: 2,
    maxLength: 4,
    selector: (name) => name.normalize("NFKC"),
  });
  const property = fc.asyncProperty(
    names,
    fc.option(names, { nil: undefined }),
    fc.constantFrom(",", ";"),
    async (agents, layers, separator) => {
      const lists = { agents: agents.join("\n"), layers: layers?.join("\n") };
      const csv = await blankGrid({ ...lists, separator, from: "9:00", to: "10:00" });
      const { instance } = await read(csv);
      expect(instance.agents.map(({ name }) => name)).toEqual(agents);
      expect(instance.layers).toEqual(layers ?? ["Activity"]);
      const cells = parse(csv, { delimiter: separator, bom: true }).flat();
      expect(cells.filter((cell) => /^[-=+@＝]/.test(cell))).toEqual([]);
    },
  );
  await fc.assert(property, { numRuns: 150 });
});

test.each([
  [{ agents: "Iris,iris" }, '"iris" is listed twice'],
  [{ agents: "," }, "the list is empty"],
  [{ agents: "99999999999" }, "past the limit"],
  [{ to: undefined }, "give the hours"],
  [{ to: "5" }, "write both as clock times"],
  [{ to: "25:00" }, "is not a time"],
  [{ step: "0" }, "must be positive"],
  [{ step: "0.5" }, "expected whole minutes"],
  [{ from: "0", to: "1e300" }, "past the limit"],
  [{ days: "03/04/2026" }, "such as Mon or 2026-05-18"],
  [{ days: "Mon,Mon" }, "twice"],
])("%j is refused", async (change, message) => {
  const grid = { agents: "2", from: "09:00", to: "12:00", ...change };
  await expect(blankGrid(grid)).rejects.toThrow(message);
});
