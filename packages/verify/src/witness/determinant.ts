import { create, detDependencies, type Fraction, type MathJsInstance } from "mathjs";

let math: MathJsInstance | undefined;

export function det(rows: Fraction[][]): Fraction {
  math ??= create({ detDependencies });
  // Its declarations know only of floats.
  return math.det(rows) as unknown as Fraction;
}
