// `two-knives`: Section 4 of the paper. Three groups share one or two layers, by one long and one
// short knife (Theorems 2 to 4).
import {
  InputError,
  list,
  type Notice,
  notice,
  option,
  Rational,
  refuse,
  type Subject,
} from "@rookcut/common";
import type { PreferenceOracle, Setting } from "../2-preferences/oracle.ts";
import { USE_PIVOT_OR_WALK } from "../2-preferences/remedies.ts";
import { balance, demand, type Precision, type Simplex } from "../3-long-knives/balance.ts";
import { findBasicSquare, Threshold } from "./algorithm.ts";
import { type Corner, groupsOfPieces, type Label, topLayer, UnitSquare } from "./square.ts";

/**
 * How often the paper's N is doubled for each try. The later tries serve when K was only a guess,
 * and too low. Queries grow only with log² N, so long strides cost little.
 */
const DOUBLINGS = [0n, 4n, 16n, 64n];

/** Why Theorems 2 to 4 do not cover a problem, if they do not. */
export function whyUncovered({ groups, layers, sizes }: Setting): Notice | undefined {
  const why = (subject: Subject, limit: string) =>
    notice(subject, `two-knives ${limit}`, USE_PIVOT_OR_WALK);
  if (groups !== 3) return why(option("groups"), `divides among 3 groups, not ${groups}`);
  if (layers > 2) return why("layers", `divides one or two layers, not ${layers}`);
  if (layers === 2 && sizes?.some((size) => size !== sizes[0])) {
    return why(option("sizes"), "meets unequal sizes on one layer only");
  }
  return undefined;
}

export function guarantee({ layers }: Setting): string {
  const theorems = layers === 1 ? "Theorem 4" : "Theorems 2 and 3";
  return `Algorithm 1 (${theorems}) succeeds on monotone and hungry preferences; to reach an epsilon they must be Lipschitz.`;
}

export async function* simplices(
  oracle: PreferenceOracle,
  precision: Precision,
): AsyncIterable<Simplex> {
  const { setting } = oracle;
  const fault = whyUncovered(setting);
  if (fault) throw new InputError(fault);

  // The grid is the paper's N = ⌈6K/ε⌉, or finer if the mesh asks for that.
  const { epsilon, mesh = Rational.ONE } = precision;
  const forMesh = Rational.ONE.over(mesh).ceil();
  const lipschitz = epsilon && (oracle.lipschitz() ?? Rational.ONE);
  const forEpsilon = lipschitz ? lipschitz.times(Rational.of(6)).over(epsilon).ceil() : 0n;
  const grid = forMesh > forEpsilon ? forMesh : forEpsilon;
  const queries = grid.toString(2).length ** 2;
  if (queries > oracle.mostQueries) {
    refuse(
      option(grid === forMesh ? "mesh" : "epsilon"),
      `so small a one takes about ${queries} queries, but the limit is ${oracle.mostQueries}`,
    );
  }

  const top = await topLayer(oracle);
  for (const doublings of DOUBLINGS) {
    yield await balancedTriangle(new UnitSquare(oracle, grid << doublings, top), setting);
  }
}

/** ω and ω^δ in the paper's order of the pieces, both times n − 1. */
export function targets(setting: Setting) {
  const n = BigInt(setting.voters + 1);
  // Given sizes put another factor n − 1 into the denominators of Lemma 8's determinants.
  const delta = Rational.of(1n, 6n * n ** (setting.sizes ? 3n : 2n));
  const due = demand(setting);
  const omega = groupsOfPieces(setting).map((group) => due[group]);
  const half = delta.times(Rational.of(setting.voters, 2));
  const omegaDelta = omega.map((z, j) => (j === 0 ? z.minus(half).minus(half) : z.plus(half)));
  return { delta, omega, omegaDelta };
}

/** Of the two triangles of Algorithm 1's square, the one whose image holds ω^δ, and so ω (Lemma 8). */
async function balancedTriangle(square: UnitSquare, setting: Setting): Promise<Simplex> {
  const { delta, omega, omegaDelta } = targets(setting);
  const [x, y] = await findBasicSquare(square, new Threshold(omegaDelta));
  for (const third of [0n, 1n]) {
    const corners: Corner[] = [
      [x, y + 1n],
      [x + 1n, y],
      [x + third, y + third],
    ];
    const labels: Label[] = [];
    for (const corner of corners) labels.push(await square.label(corner));
    if (!balance(labels, omegaDelta)) continue;
    const determinants = (point: Rational[]) =>
      list(3, (k) => {
        const value = determinant(point, labels[(k + 1) % 3], labels[(k + 2) % 3]);
        return `${value.over(Rational.of(BigInt(setting.voters) ** 3n))}`;
      });
    return {
      divisions: corners.map((corner) => square.division(corner)),
      mesh: Rational.of(1n, square.grid),
      witness: () => ({
        method: "two-knives",
        top: square.top,
        grid: `${square.grid}`,
        vertices: corners.map((corner) => corner.map((k) => `${Rational.of(k, square.grid)}`)),
        labels,
        weights: balance(labels, omega)?.map(String),
        delta: `${delta}`,
        determinants: { omega: determinants(omega), omegaDelta: determinants(omegaDelta) },
      }),
    };
  }
  throw new Error("Algorithm 1 ended on a basic square whose image misses ω^δ, against Lemma 11");
}

/** Of the 3 × 3 matrix with these rows. */
function determinant(z: readonly Rational[], a: Label, b: Label): Rational {
  return z.reduce((total, entry, j) => {
    const [k, l] = [(j + 1) % 3, (j + 2) % 3];
    return total.plus(entry.times(Rational.of(a[k] * b[l] - a[l] * b[k])));
  }, Rational.ZERO);
}
