import { lcm, list, Rational, range } from "@rookcut/common";
import { falling, subsets, total } from "../counting.ts";

/** A point of a simplex, as one weight for each of its vertices. */
export type Weights = readonly bigint[];

/**
 * A way to subdivide a simplex that agrees with itself on every face. Sizes count vertices. The
 * vertices of a new face have equal total weights, and come in an order that its own faces keep.
 */
export interface Rule {
  /** Whether the result depends on the order of the simplex's vertices. */
  readonly ordered: boolean;
  /** The numbers of new faces by size, from those of the old ones. */
  faceCounts(old: readonly bigint[]): bigint[];
  /** Into how many faces of its own size an old face of size n is cut. */
  pieces(n: number): bigint;
  /** The new faces of size m inside an old one of size n. */
  inside(n: number, m: number): Iterable<Weights[]>;
  /** The new face whose interior holds an interior point, and the point's weights on it. */
  locate(point: Weights): { face: Weights[]; point: Weights };
  /** No new face is wider than this share of the old one, of size n, in any norm. */
  shrinkage(n: number): Rational;
}

/** A new face is a chain of old faces, each standing for its barycentre. */
export const barycentricRule: Rule = {
  ordered: false,
  // A chain of m faces that ends in a face of size n is a map from n things onto m.
  faceCounts: (old) =>
    leadingDifferences(
      list(old.length, (j) => old.reduceRight((sum, count) => sum * BigInt(j) + count, 0n)),
    ),
  pieces: (n) => falling(n, n),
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
    // An old face of size n holds as many of size m as the coefficient of x^(n − 1) in
    // (1 + x)^(parts − 1) ((1 + x)^parts − 1)^(m − 1). The power expands to a finite difference.
    faceCounts: (old) => [
      ...old.slice(0, 1),
      ...leadingDifferences(binomialSums(old.slice(1), (j) => parts * (j + 1) - 1)),
    ],
    pieces: (n) => whole ** BigInt(Math.max(n - 1, 0)),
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

/** Entry m is the m-th finite difference of the values, at their start. */
function leadingDifferences(values: readonly bigint[]): bigint[] {
  const row = [...values];
  for (let m = 1; m < row.length; m++) {
    for (let j = row.length - 1; j >= m; j--) row[j] -= row[j - 1];
  }
  return row;
}

/** For each j, Σ counts[k] · C(top(j), k). Horner's rule needs only products with short numbers. */
function binomialSums(counts: readonly bigint[], top: (j: number) => number): bigint[] {
  const last = counts.length - 1;
  const scaled = counts.map((count, k) => count * falling(last, last - k));
  const scale = falling(last, last);
  return counts.map(
    (_, j) => scaled.reduceRight((sum, count, k) => sum * BigInt(top(j) - k) + count, 0n) / scale,
  );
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
