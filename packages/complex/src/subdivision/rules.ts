import { lcm, list, Rational, range } from "@rookcut/common";
import { binomial, subsets, total } from "../counting.ts";

/** A point of a simplex, as one weight for each of its vertices. */
export type Weights = readonly bigint[];

/**
 * A way to subdivide a simplex that agrees with itself on every face. Sizes count vertices. The
 * vertices of a new face have equal total weights, and come in an order that its own faces keep.
 */
export interface Rule {
  /** Whether the result depends on the order of the simplex's vertices. */
  readonly ordered: boolean;
  /** Entry [n][m] counts the new faces of size m inside an old one of size n, for n ≤ most. */
  counts(most: number): bigint[][];
  /** Those faces. */
  inside(n: number, m: number): Iterable<Weights[]>;
  /** The new face whose interior holds an interior point, and the point's weights on it. */
  locate(point: Weights): { face: Weights[]; point: Weights };
  /** No new face is wider than this share of the old one, of size n, in any norm. */
  shrinkage(n: number): Rational;
}

/** A new face is a chain of old faces, each standing for its barycentre. */
export const barycentricRule: Rule = {
  ordered: false,
  counts(most) {
    const surjections = [[1n]];
    for (let n = 1; n <= most; n++) {
      const last = surjections[n - 1];
      surjections.push(list(n + 1, (m) => BigInt(m) * ((last[m] ?? 0n) + (last[m - 1] ?? 0n))));
    }
    return surjections;
  },
  inside: (n, m) => chains(range(n), m, barycentres(n)),
  locate(point) {
    const barycentre = barycentres(point.length);
    const steps = stepsDown(point).map(({ level, drop }) => ({
      members: range(point.length).filter((i) => point[i] >= level),
      drop,
    }));
    return {
      face: steps.map(({ members }) => barycentre(members)),
      point: steps.map(({ members, drop }) => drop * BigInt(members.length)),
    };
  },
  shrinkage: (n) => Rational.of(n - 1, n),
};

function barycentres(n: number): (members: number[]) => Weights {
  const whole = list(n, (i) => BigInt(i + 1)).reduce(lcm, 1n);
  return (members) => {
    const share = whole / BigInt(members.length);
    return list(n, (i) => (members.includes(i) ? share : 0n));
  };
}

function* chains(
  top: number[],
  length: number,
  barycentre: (members: number[]) => Weights,
  above: Weights[] = [],
): Iterable<Weights[]> {
  if (length === 0) {
    if (top.length === 0) yield above;
    return;
  }
  const chain = [barycentre(top), ...above];
  if (length === 1) yield chain;
  for (let size = length - 1; size > 0 && size < top.length; size++) {
    for (const subset of subsets(top.length, size)) {
      const below = subset.map((i) => top[i]);
      yield* chains(below, length - 1, barycentre, chain);
    }
  }
}

/**
 * Every edge is cut into `parts`. In partial sums of the weights, this is Freudenthal's
 * triangulation: from each vertex of a new face to the next, some of the sums grow by one.
 */
export function edgewiseRule(parts: number): Rule {
  const whole = BigInt(parts);
  return {
    ordered: true,
    counts(most) {
      // With one vertex the partial sums take any of parts − 1 values; each further vertex
      // multiplies the generating function by (1 + x)^parts − 1.
      const step = list(most, (k) => (k === 0 ? 0n : binomial(parts, k)));
      const series = [list(most, (k) => binomial(parts - 1, k))];
      for (let m = 1; m < most; m++) {
        const last = series[m - 1];
        series.push(list(most, (k) => total(list(k + 1, (j) => last[j] * step[k - j]))));
      }
      return list(most + 1, (n) =>
        list(n + 1, (m) => (m === 0 ? BigInt(n === 0) : series[m - 1][n - 1])),
      );
    },
    *inside(n, m) {
      if (n === 0) yield [];
      // The mark u m + j is a partial sum that starts at u and grows at vertex m − j, if j > 0.
      for (const marks of n === 0 ? [] : marksCovering(n - 1, m, parts * m)) {
        yield list(m, (vertex) => {
          const sums = marks.map((mark) => BigInt(Math.floor((mark + vertex) / m)));
          return differences([...sums, whole]);
        });
      }
    },
    locate(point) {
      const unit = total(point);
      const sums = point.map((_, i) => whole * total(point.slice(0, i + 1)));
      const steps = stepsDown([unit, ...sums.map((sum) => sum % unit)]);
      return {
        face: steps.map(({ level }) => differences(sums.map((sum) => (sum + unit - level) / unit))),
        point: steps.map(({ drop }) => drop),
      };
    },
    shrinkage: (n) => Rational.of(Math.min(parts, Math.floor(n / 2)), parts),
  };
}

/** The ascending lists of `count` numbers in 1, ..., end − 1 that meet every residue but 0 mod m. */
function* marksCovering(
  count: number,
  m: number,
  end: number,
  marks: number[] = [],
): Iterable<number[]> {
  const missing = m - new Set([0, ...marks.map((mark) => mark % m)]).size;
  if (missing > count) return;
  if (count === 0) yield marks;
  for (let mark = (marks.at(-1) ?? 0) + 1; count > 0 && mark + count <= end; mark++) {
    yield* marksCovering(count - 1, m, end, [...marks, mark]);
  }
}

function differences(sums: Weights): Weights {
  return sums.map((sum, i) => sum - (sums[i - 1] ?? 0n));
}

/** The distinct positive values from the top, each with the drop to the next or to 0. */
function stepsDown(values: Weights): { level: bigint; drop: bigint }[] {
  const levels = [...new Set(values)]
    .filter((value) => value > 0n)
    .sort((a, b) => (a < b ? 1 : -1));
  return levels.map((level, i) => ({ level, drop: level - (levels[i + 1] ?? 0n) }));
}
