// `scan`: the proof of Theorem 1 in Section 3.3, taken literally. Subdivide, label, and test every
// simplex.
import { lcm, list, option, Rational, refuse } from "@rookcut/common";
import { triangulation } from "@rookcut/complex";
import { LimitReached } from "../../../core/run/budget.ts";
import type { PreferenceOracle, Setting } from "../../2-preferences/oracle.ts";
import { USE_WALK } from "../../2-preferences/remedies.ts";
import type { Precision, Simplex } from "../balance.ts";
import { labelGuarantee } from "../guarantee.ts";
import { Labelling } from "../labels.ts";
import { balancedFacets } from "./balanced.ts";

/**
 * Orbits of simplices: the most that are ever tested, and the most when no precision is asked.
 * More give a finer mesh, but each subdivision multiplies their number by q!.
 */
const MOST_ORBITS = 1_000_000n;
const USUAL_ORBITS = 25_000n;

export function guarantee(setting: Setting): string {
  return labelGuarantee(
    setting,
    "Theorem 1 promises a balanced simplex in every subdivision, but a coarse one may leave much envy.",
  );
}

export async function* simplices(
  oracle: PreferenceOracle,
  precision: Precision,
): AsyncIterable<Simplex> {
  const { setting } = oracle;
  const [first, last] = depths(setting.groups, precision);
  const labelling = new Labelling(oracle);
  // Simplices that differ only in their rooks' rows encode the same divisions.
  const tried = new Set<string>();
  for (let subdivisions = first; subdivisions <= last; subdivisions++) {
    for await (const { order, lengths } of balancedFacets(labelling, setting, subdivisions)) {
      const key = `${order};${lengths}`;
      if (tried.has(key)) continue;
      tried.add(key);
      yield await labelling.simplex({ method: "scan", subdivisions }, order, lengths);
    }
  }
  throw new LimitReached(`subdivision ${last}, the finest that scan can test`);
}

/** How often Δ_{2q−1,q} can be subdivided within so many orbits. Refuses if not even once. */
export function mostSubdivisions(q: number, orbits = MOST_ORBITS): number {
  const fits = (times: number, limit: bigint) => triangulation(q, times).orbitCount <= limit;
  // Each larger board has more orbits still, and to count them would take a while.
  const smallest = list(q, (k) => k + 1).find((p) => triangulation(p, 1).orbitCount > MOST_ORBITS);
  if (smallest) {
    refuse(
      option("groups"),
      `from ${smallest} groups on, even one subdivision is past scan's limit of ${MOST_ORBITS} orbits of simplices`,
      USE_WALK,
    );
  }
  let times = 1;
  // For one group the complex is a point, so every number of subdivisions would fit.
  while (q > 1 && fits(times + 1, orbits)) times++;
  return times;
}

/** The first and the last number of subdivisions to try. */
function depths(q: number, { epsilon, mesh }: Precision): [number, number] {
  const last = mostSubdivisions(q);
  if (!epsilon && !mesh) return [mostSubdivisions(q, USUAL_ORBITS), last];
  const refuseBelow = (name: string, least: Rational) =>
    refuse(
      option(name),
      `with ${q} groups scan's limit is subdivision ${last}, which is hopeless below ${least}`,
      USE_WALK,
    );
  // In the last subdivision, every knife is at a multiple of the resolution.
  const multiple = list(q, (k) => BigInt(k + 1)).reduce(lcm);
  const resolution = Rational.of(1n, multiple ** BigInt(last));
  if (q > 1 && epsilon && epsilon.compare(resolution) < 0) refuseBelow("epsilon", resolution);

  const bounds = list(last, (k) => Rational.parse(triangulation(q, k + 1).meshBound));
  const enough = bounds.findIndex((bound) => !mesh || bound.compare(mesh) <= 0);
  if (enough < 0) refuseBelow("mesh", bounds[last - 1]);
  return [enough + 1, last];
}
