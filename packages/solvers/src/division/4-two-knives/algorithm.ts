// Section 4.3 of the paper: Algorithm 1, three nested bisections on the unit square. The notation
// is the paper's.
import { Rational } from "@rookcut/common";
import type { Corner, Label, UnitSquare } from "./square.ts";

/** Where the image of an edge meets B^δ: −1 on L^δ, 1 on R^δ, and 0 at ω^δ, which is on both. */
type Side = number;

/** B^δ, through the point (n − 1) ω^δ. No label lies on it (Lemma 7). */
export class Threshold {
  readonly #point: readonly Rational[];

  constructor(point: readonly Rational[]) {
    this.#point = point;
  }

  isAbove(label: Label): boolean {
    return Rational.of(label[0]).compare(this.#point[0]) > 0;
  }

  /** Of an edge that has one end above and one below. */
  side(a: Label, b: Label): Side {
    const part = this.#point[0].minus(Rational.of(a[0])).over(Rational.of(b[0] - a[0]));
    const second = Rational.of(a[1]).plus(part.times(Rational.of(b[1] - a[1])));
    return second.compare(this.#point[1]);
  }
}

/** Lemma 14: the one edge of the basic line at x, from y to y + 1, whose image meets B^δ. */
export async function crossing(
  square: UnitSquare,
  threshold: Threshold,
  x: bigint,
): Promise<{ y: bigint; side: Side }> {
  const label = (y: bigint) => square.label([x, y]);
  const y = await bisect(0n, square.grid, async (middle) => threshold.isAbove(await label(middle)));
  const [below, above] = [await label(y), await label(y + 1n)];
  // Lemma 9 says that the top of the line is above B^δ, and the bisection has relied on that.
  if (!threshold.isAbove(above)) throw await square.whyLemma9Fails(x);
  return { y, side: threshold.side(below, above) };
}

/** Algorithm 1 of the paper: the lower left corner of a basic square whose image holds ω^δ. */
export async function findBasicSquare(square: UnitSquare, threshold: Threshold): Promise<Corner> {
  // Find two neighbouring lines whose crossings lie on different sides of ω^δ. The left end of what
  // the bisection keeps is always on the side of the first line.
  const first = await crossing(square, threshold, 0n);
  const x = await bisect(0n, square.grid, async (middle) => {
    const { side } = await crossing(square, threshold, middle);
    return first.side * side <= 0;
  });

  // Find the square between those lines at which the side changes.
  const left = await crossing(square, threshold, x);
  const right = await crossing(square, threshold, x + 1n);
  const [low, high] = left.y <= right.y ? [left, right] : [right, left];
  // Between the two crossings, the image of every horizontal edge meets B^δ (Lemma 15).
  const y = await bisect(low.y, high.y + 1n, async (middle) => {
    const side = threshold.side(
      await square.label([x, middle]),
      await square.label([x + 1n, middle]),
    );
    return low.side * side <= 0;
  });
  return [x, y];
}

/** Halves [low, high] down to one step, and returns where that starts. */
async function bisect(
  low: bigint,
  high: bigint,
  keepsLowerHalf: (middle: bigint) => Promise<boolean>,
): Promise<bigint> {
  while (high - low > 1n) {
    const middle = (low + high + 1n) / 2n;
    if (await keepsLowerHalf(middle)) high = middle;
    else low = middle;
  }
  return low;
}
