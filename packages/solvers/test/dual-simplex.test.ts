import { Rational } from "@rookcut/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DualSimplex } from "../src/core/linear/dual-simplex.ts";
import { evaluate } from "../src/core/linear/form.ts";

const small = (min) => fc.bigInt({ min, max: 3n });
const forms = fc.array(fc.tuple(small(-3n), small(-3n), small(-3n)), { maxLength: 6 });

/** Every point at which two of the lines cross. */
function* crossings(lines) {
  for (const [a0, a1, a2] of lines) {
    for (const [b0, b1, b2] of lines) {
      const point = [a1 * b2 - a2 * b1, a2 * b0 - a0 * b2, a0 * b1 - a1 * b0];
      if (point[0] > 0n) yield point;
    }
  }
}

test("in the plane, it finds the best vertex or that there is none", () => {
  fc.assert(
    fc.property(fc.tuple(small(0n), small(0n)), forms, (costs, constraints) => {
      const all = [[0n, 1n, 0n], [0n, 0n, 1n], ...constraints];
      const feasible = (point) => all.every((form) => evaluate(form, point) >= 0n);
      const cost = (point) => Rational.of(evaluate([0n, ...costs], point), point[0]);
      const vertices = [...crossings(all)].filter(feasible);

      const program = new DualSimplex(costs);
      for (const constraint of constraints) program.require(constraint);
      const solution = program.solve();
      expect(solution !== undefined).toBe(vertices.length > 0);
      if (!solution) return;
      expect(feasible(solution)).toBe(true);
      expect(cost(solution)).toEqual(vertices.map(cost).reduce(Rational.min));
    }),
    { numRuns: 1000 },
  );
});
