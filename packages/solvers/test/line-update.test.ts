import { list, Random } from "@rookcut/common";
import { generate } from "@rookcut/lab";
import { afterEach, expect, test, vi } from "vitest";
import { eliminate } from "../src/core/linear/eliminate.ts";
import { dot, Inverse } from "../src/core/linear/inverse.ts";
import { LineUpdate } from "../src/division/3-long-knives/exact/pivot/line-update.ts";
import { solvedExactly } from "./solved.ts";

afterEach(() => vi.restoreAllMocks());

test("the inverse follows new rows, swapped rows and shears", () => {
  const [size, random] = [7, new Random(1)];
  const row = () => new Float64Array(size).map(() => random.next() - 0.5);
  const rows = list(size, row);
  const inverse = new Inverse(size);
  const error = () =>
    Math.max(
      ...rows.flatMap((own, r) => inverse.columns.map((c, k) => Math.abs(dot(c, own) - (r === k)))),
    );
  inverse.invert(rows);
  expect(error()).toBeLessThan(1e-10);
  for (let round = 0; round < 20; round++) {
    const [a, b, c] = random.shuffled([...rows.keys()]);
    [rows[a], rows[b], rows[c]] = [rows[b], rows[a], row()];
    inverse.replace(rows, [a, b, c]);
    for (const own of rows.filter((own) => own !== rows[a])) {
      const factor = random.next();
      own.set(own.map((entry, k) => entry + factor * rows[a][k]));
    }
    inverse.shear(rows, a);
    expect(error()).toBeLessThan(1e-8);
  }
});

test.each([
  ["random", 24],
  ["peaks", 1],
])(
  "along a path of %s agents on %i layers, updates agree with elimination",
  async (family, layers) => {
    const { solve } = LineUpdate.prototype;
    const walls = new Set();
    let [calls, updates, worst] = [0, 0, 0];
    vi.spyOn(LineUpdate.prototype, "solve").mockImplementation(function (chamber, rows) {
      const afresh = rows.map((row) => row.slice());
      calls++;
      if (!solve.call(this, chamber, rows)) return false;
      updates++;
      walls.add(chamber.entry.kind);
      eliminate(afresh);
      for (const side of [-2, -1]) {
        const largest = Math.max(...afresh.map((row) => Math.abs(row.at(side))));
        const errors = rows.map((row, r) => Math.abs(row.at(side) - afresh[r].at(side)));
        worst = Math.max(worst, Math.max(...errors) / largest);
      }
      return true;
    });
    const instance = generate({ family, agents: 25, layers, groups: 25, cells: 12 });
    await solvedExactly(instance, { method: "pivot" });
    expect(worst).toBeLessThan(1e-4);
    expect(updates).toBeGreaterThan(0.7 * calls);
    expect([...walls].sort()).toEqual(layers === 1 ? ["cap", "cell", "tie"] : ["cell", "tie"]);
  },
);
