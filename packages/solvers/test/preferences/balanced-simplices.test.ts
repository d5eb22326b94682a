import { list, Rational, range } from "@rookcut/common";
import { barycentric, Chessboard, groupOfOrder, translate } from "@rookcut/complex";
import { expect, test } from "vitest";
import { plainPiece } from "../../src/division/2-preferences/replies.ts";
import { balance } from "../../src/division/3-long-knives/balance.ts";
import { balancedSimplices, divisionAt, piecewiseLinear } from "../../src/index.ts";
import { named } from "./agents.ts";

// Generic, so that no two pieces tie, and with q layers, so that none is empty.
const problemOf = (q) => ({
  groups: q,
  layers: list(q, String),
  agents: named(
    list(q + 1, (i) =>
      piecewiseLinear(
        [0, 1],
        list(q, (layer) => [Math.sin(7 * i + layer), Math.cos(i + 5 * layer)]),
      ),
    ),
  ),
});

const written = (points) =>
  `${points.map((point) => point.map(({ row, column, weight }) => [row, column, weight])).sort()}`;

test.each([
  [2, 3],
  [3, 1],
])("for %i groups it lists one of each orbit of all the balanced simplices", async (q, times) => {
  const problem = problemOf(q);
  const listed = [];
  for await (const { vertices } of balancedSimplices(problem, { subdivisions: times })) {
    for (const g of range(q)) {
      listed.push(written(vertices.map((point) => translate(groupOfOrder(q), g, point))));
    }
  }

  const labelAt = (point) => {
    const pieces = divisionAt(point, { groups: q, layers: q }).map((piece) =>
      plainPiece(piece.map((own) => own.map((ends) => ends.map((end) => Rational.parse(end))))),
    );
    const picks = problem.agents.slice(0, q).map(({ value }) => {
      const worth = pieces.map((piece) => Rational.parse(value(piece)));
      return worth.indexOf(worth.toSorted((a, b) => b.compare(a))[0]);
    });
    return list(q, (g) => picks.filter((pick) => pick === g).length);
  };
  const board = new Chessboard(2 * q - 1, q);
  const subdivision = barycentric(board, times);
  const all = [...subdivision.facets()]
    .map((facet) => facet.map((vertex) => board.point(subdivision.coordinates(vertex))))
    .filter((points) =>
      balance(
        points.map(labelAt),
        list(q, () => Rational.ONE),
      ),
    );
  expect(all.length).toBeGreaterThan(0);
  expect(listed.sort()).toEqual(all.map(written).sort());
});

test("too many subdivisions are refused", async () => {
  await expect(balancedSimplices(problemOf(3), { subdivisions: 7 }).next()).rejects.toThrow(
    /^subdivisions: .*0 to 6, not 7/,
  );
});
