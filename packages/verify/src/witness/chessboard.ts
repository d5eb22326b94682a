import type { Certificate } from "../certificate/read.ts";
import { type Fields, readEach, readInteger } from "../read/fields.ts";
import type { Interval } from "../read/intervals.ts";
import { withinLimit } from "../read/limits.ts";
import { between, inShowingOrder, moment, readGrid, type Simplex } from "./simplex.ts";
import { isBarycentricSimplex, isFreudenthalSimplex, readPoints, total } from "./triangulations.ts";

/**
 * The simplex of `walk` or `scan`, or why there is none. It lies in the facet of Δ_{2q−1,q} whose
 * rook on row s is in column `order[s]`; a vertex gives the rooks' weights, the slots' lengths.
 */
export function simplexOnChessboard(fields: Fields, certificate: Certificate): Simplex | string {
  const q = certificate.groups;
  const groups = [...certificate.division.keys()];
  const order = readEach(fields.order, "witness.order", q, "slot").map((name, s) =>
    readInteger(name, `witness.order[${s}]`, 0),
  );
  const rows = readEach(fields.vertices, "witness.vertices", q, "vertex");
  const lengths = readPoints(rows, (v) => `witness.vertices[${v}]`, q);
  const { points, unit } = lengths;
  certificate.workload.check(
    "witness.vertices",
    q * (q + certificate.instance.agents.length),
    unit,
  );
  if (!groups.every((g) => order.includes(g))) return "its order does not name each group once";
  if (points.some((point) => total(point) !== unit || point.some((length) => length < 0n))) {
    return "a vertex lies outside the facet: its lengths must sum to 1, and none be negative";
  }
  const cuts = points.map((point) => groups.map((s) => total(point.slice(0, s))));
  const knives = { points: cuts.map((own) => own.slice(1)), unit };

  if (fields.method === "walk") {
    const grid = readGrid(fields);
    if (!isFreudenthalSimplex(knives, grid)) {
      return `its vertices are no simplex of Freudenthal's triangulation with ${grid} steps`;
    }
  } else {
    const subdivisions = readInteger(fields.subdivisions, "witness.subdivisions", 0);
    withinLimit("witness.subdivisions", subdivisions * q, "subdivisions times groups", 256);
    if (!isBarycentricSimplex(lengths, subdivisions)) {
      return `its vertices are no simplex of barycentric subdivision number ${subdivisions}`;
    }
  }

  const add = addition(q);
  const { layers } = certificate.instance;
  const vertices = cuts.map((own) => {
    const times = [...own, unit].map((cut) => moment(certificate, cut, unit));
    const division = groups.map(() => layers.map((): Interval[] => []));
    for (const [s, name] of order.entries()) {
      for (const layer of layers.keys()) {
        division[add(name, layer)][layer] = between(times[s], times[s + 1]);
      }
    }
    const filled = inShowingOrder(division);
    const priority = new Set([...filled, ...groups.map((g) => add(filled[0], g))]);
    return { division, priority: [...priority] };
  });
  return { vertices, knives, groups };
}

/** In (Z_p)^k, digit by digit, when q = p^k; otherwise in Z_q. */
function addition(q: number): (a: number, b: number) => number {
  let prime = 2;
  while (prime < q && q % prime !== 0) prime++;
  let power = 1;
  while (power < q) power *= prime;
  const base = power === q ? prime : q;
  const add = (a: number, b: number): number =>
    a + b === 0 ? 0 : ((a + b) % base) + base * add(Math.floor(a / base), Math.floor(b / base));
  return add;
}
