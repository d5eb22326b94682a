import { Rational } from "@rookcut/common";
import { expect, test } from "vitest";
import { plainPiece } from "../../src/division/2-preferences/replies.ts";
import { piecewiseConstant, piecewiseLinear } from "../../src/index.ts";

const piece = (...layers) =>
  plainPiece(layers.map((own) => own.map((ends) => ends.map((end) => Rational.parse(end)))));

test("a constant table spreads each total over its cell", () => {
  const { value, scale, monotone } = piecewiseConstant(
    [0, 30, 90],
    [
      [3, 0],
      [1, "-4/3"],
    ],
  );
  expect([scale, monotone]).toEqual(["16/3", false]);
  expect(value(piece([[10, 60]], []))).toBe("2");
  expect(value(piece([[0, "0.1"]], [[15, 45]]))).toBe("53/300");
  expect(
    value(
      piece(
        [
          [-50, 10],
          [20, 500],
        ],
        [],
      ),
    ),
  ).toBe("2");
});

test("a linear density is integrated exactly, and its scale counts both signs", () => {
  const { value, scale } = piecewiseLinear([0, 1, 4], [[0, 2, -4]]);
  expect(value(piece([[0, "1/3"]]))).toBe("1/9");
  expect(value(piece([["1/2", 3]]))).toBe("3/4");
  expect(scale).toBe("6");
  expect(piecewiseLinear([0, 1], [[0, 2]]).monotone).toBe(true);
});

test.each([
  [() => piecewiseConstant([0, 1, 1], [[1, 1]]), /^time\[2\]: times must increase/],
  [() => piecewiseConstant([0, 1], [[1, 1]]), /^values\[0\]: expected 1 number/],
  [() => piecewiseConstant([0, 1]), /^values: expected a list/],
  [() => piecewiseLinear([0, 1], [[1, "x"]]), /^densities\[0\]\[1\]: "x" is not a number/],
  [() => piecewiseLinear([0, 1], [[1, 1]]).value(piece([], [])), /^layers: the cake has 2/],
])("bad input is refused by its place: %#", (call, message) => {
  expect(call).toThrow(message);
});
