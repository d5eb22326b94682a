import { InputError, list, range } from "@rookcut/common";
import { Chessboard } from "../complexes/chessboard.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import type { Vertex } from "../complexes/face.ts";
import type { Layer } from "../homology/cells.ts";
import { type Controls, stagesFor } from "../progress.ts";
import { type CertifiedComplex, certifiedCells } from "./cells.ts";

/** A proof that a complex is k-connected, as plain JSON. docs/specification.md explains it. */
export interface ConnectivityCertificate {
  format: "rookcut-connectivity/1";
  complex: CertifiedComplex;
  connectivity: number;
  proof: { order: Vertex[] } | { pairs: [number, number][] };
}

/**
 * The connectivity that a Morse matching proves, with that matching: if no face of dimension at most
 * k is critical, the complex is k-connected (Forman, *Morse theory for cell complexes*, 1998). The
 * matching is found greedily, so the true connectivity may be higher. `verify` checks the result.
 *
 * @example
 * certifyConnectivity(new Chessboard(7, 4)).connectivity; // 2
 */
export function certifyConnectivity(
  complex: SimplicialComplex,
  controls: Controls = {},
): ConnectivityCertificate {
  if (complex.dimension < 0) throw new InputError("connectivity: the complex has no vertex");
  const { name, vertices, layers, numbers } = certifiedCells(complex, stagesFor(controls));
  const diagram = new HasseDiagram(layers);
  const certificate = (matched: Uint8Array, proof: ConnectivityCertificate["proof"]) => {
    const critical = matched.indexOf(0);
    const connectivity = critical < 0 ? complex.dimension : diagram.sizes[critical] - 2;
    return { format: "rookcut-connectivity/1", complex: name, connectivity, proof } as const;
  };

  const order = range(vertices.length);
  if (complex instanceof Chessboard && complex.rows > complex.columns) {
    // Long lines first: Δ_{2q−1,q} then has critical faces in its top dimension alone.
    order.sort((a, b) => complex.square(vertices[a]).column - complex.square(vertices[b]).column);
  }
  const byOrder = certificate(diagram.matchByVertices(order), {
    order: order.map((number) => vertices[number]),
  });
  // Critical faces in the top dimension alone are homology, so no other matching can do better.
  if (byOrder.connectivity >= complex.dimension - 1) return byOrder;
  const { matched, pairs } = diagram.matchByCoreductions();
  const byPairs = certificate(matched, { pairs: pairs.map(([a, b]) => [numbers[a], numbers[b]]) });
  return byPairs.connectivity > byOrder.connectivity ? byPairs : byOrder;
}

/** The cells, numbered layer after layer, with the incidences between them. */
class HasseDiagram {
  readonly sizes: number[] = [];
  /** Incidence i: the cell `uppers[i]` without the vertex `omitted[i]` is the cell `lowers[i]`. */
  readonly #uppers: number[] = [];
  readonly #lowers: number[] = [];
  readonly #omitted: number[] = [];

  constructor(layers: Layer[]) {
    let below = 0;
    for (const { size, count, vertices, sides } of layers) {
      const start = this.sizes.length;
      for (let cell = 0; cell < count; cell++) this.sizes.push(size);
      for (let at = 0; at < size * count; at++) {
        this.#uppers.push(start + Math.floor(at / size));
        this.#lowers.push(below + sides[at]);
        this.#omitted.push(vertices[at]);
      }
      below = start;
    }
  }

  /** For each vertex v in turn, σ is matched with σ ∪ {v} wherever both are still unmatched. */
  matchByVertices(order: number[]): Uint8Array {
    const matched = new Uint8Array(this.sizes.length);
    const incidences = groupedBy(this.#omitted, order.length);
    for (const vertex of order) {
      for (const i of incidences[vertex]) {
        const [lower, upper] = [this.#lowers[i], this.#uppers[i]];
        if (!matched[lower] && !matched[upper]) matched[lower] = matched[upper] = 1;
      }
    }
    return matched;
  }

  /**
   * Takes cells away from the bottom up. One with a single side left is matched with that side; when
   * there is none, the first cell that is left is critical (Mrozek and Batko, 2009).
   */
  matchByCoreductions(): { matched: Uint8Array; pairs: [number, number][] } {
    const count = this.sizes.length;
    const [matched, gone] = [new Uint8Array(count), new Uint8Array(count)];
    const above = groupedBy(this.#lowers, count);
    const sidesLeft = [...this.sizes];
    // The sum of the sides that are left names the last one.
    const sums = new Float64Array(count);
    for (const [i, upper] of this.#uppers.entries()) sums[upper] += this.#lowers[i];
    const queue = [1];
    const remove = (cell: number) => {
      gone[cell] = 1;
      for (const i of above[cell]) {
        const upper = this.#uppers[i];
        sums[upper] -= cell;
        if (--sidesLeft[upper] === 1) queue.push(upper);
      }
    };

    const pairs: [number, number][] = [];
    for (let next = 0, first = 0; first >= 0; first = gone.indexOf(0, first)) {
      if (first > 0) remove(first);
      for (; next < queue.length; next++) {
        const upper = queue[next];
        if (gone[upper] || sidesLeft[upper] !== 1) continue;
        const lower = sums[upper];
        pairs.push([lower, upper]);
        matched[lower] = matched[upper] = 1;
        remove(upper);
        remove(lower);
      }
    }
    return { matched, pairs };
  }
}

/** For each of the keys 0, ..., count − 1, the places at which it stands. */
function groupedBy(keys: number[], count: number): number[][] {
  const groups = list(count, (): number[] => []);
  for (let i = 0; i < keys.length; i++) groups[keys[i]].push(i);
  return groups;
}
