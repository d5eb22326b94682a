// The path in integers: slow, but it sees differences that floats cannot, and its noise, 2^−bits of
// an agent's scale, can be as small as an exact division needs.
import { list, type Random } from "@rookcut/common";
import { difference, evaluate } from "../../../../core/linear/form.ts";
import { pivotOn } from "../../../../core/linear/pivot-on.ts";
import type { TransportBasis } from "./basis.ts";
import type { Chamber, Geometry, Start, Wall } from "./chamber.ts";
import { ExactValues, NOISE } from "./exact-values.ts";
import { optimalBasis } from "./optimal-basis.ts";
import { type SearchSpace, SPAN } from "./search-space.ts";

/** A point of the path or a direction along it, in homogeneous coordinates. */
interface Vector {
  /** The homogeneous coordinate: positive for a point, and 0 for a direction. */
  readonly one: bigint;
  readonly tau: bigint;
  readonly y: readonly bigint[];
  /** `one`, and then the knives 1 to q. */
  readonly knives: readonly bigint[];
  readonly subsidy: readonly bigint[];
  readonly subsidyNorm: bigint;
}

export class ExactGeometry implements Geometry {
  subsidyNorm = 0;
  falling = false;
  readonly #space: SearchSpace;
  readonly #q: number;
  readonly #values: ExactValues;
  /** The subsidies where Newton's path starts. There τ is 1 / `one`, which keeps all numbers whole. */
  #initial = { subsidy: [0n], subsidyNorm: 0n, one: 1n };

  constructor(space: SearchSpace, bits: number, random: Random) {
    this.#space = space;
    this.#q = space.problem.group.order;
    this.#values = new ExactValues(space, bits, random);
  }

  begin(start: Start): { basis: TransportBasis; firstUncapped: number } {
    const { problem, sigma } = this.#space;
    const one = BigInt(start.knives[this.#q]);
    const knives = start.knives.map((knife, k) => (k === 0 ? one : BigInt(knife) * BigInt(SPAN)));
    this.#values.enter(start);
    const worth = problem.masses.map((_, agent) =>
      this.#values.forms(agent).map((form) => evaluate(form, knives)),
    );
    const { basis, prices } = optimalBasis(problem, worth.flat(), (a, b) => a - b);
    const sorted = prices.toSorted((a, b) => (a < b ? -1 : 1));
    const [least, most] = [sorted[0], sorted[this.#q - 1]];
    this.#initial = { subsidy: prices.map((price) => -price), subsidyNorm: most - least, one };
    return { basis, firstUncapped: prices.indexOf(sigma > 0 ? most : least) };
  }

  exit(chamber: Chamber): Wall | undefined {
    this.#values.enter(chamber);
    const line = this.#line(chamber);
    if (!line) return undefined;
    const { point, direction } = line;
    // The ratio test: of the walls that the line approaches, the first that it meets.
    let first: { wall: Wall; slack: bigint; speed: bigint } | undefined;
    for (const wall of this.#walls(chamber)) {
      const form = this.#formOf(wall, chamber);
      const speed = -form(direction);
      if (speed <= 0n) continue;
      const slack = form(point);
      if (!first || slack * first.speed < first.slack * speed) first = { wall, slack, speed };
    }
    if (!first) return undefined;
    const subsidyNorm = point.subsidyNorm * first.speed + direction.subsidyNorm * first.slack;
    // The quotient keeps 32 bits after the point.
    this.subsidyNorm = Number((subsidyNorm << 32n) / (point.one * first.speed * NOISE)) / 2 ** 32;
    this.falling = direction.subsidyNorm < 0n;
    return first.wall;
  }

  /** Where the line meets the entry wall, and the direction that leaves it behind. */
  #line(chamber: Chamber): { point: Vector; direction: Vector } | undefined {
    const q = this.#q;
    const ties = chamber.basis.ties.map((tie): Wall => ({ kind: "tie", ...tie }));
    const equations = [
      ({ knives, one }: Vector) => knives[q] - one * BigInt(SPAN),
      ...[...ties, chamber.entry].map((wall) => this.#formOf(wall, chamber)),
    ];
    // All is linear in (y, τ, 1), so unit vectors give the coefficients.
    const units = list(q + 2, (c) =>
      this.#vector(
        chamber,
        list(q + 2, (k) => (k === c ? 1n : 0n)),
      ),
    );
    const rows = equations.map((form, r) => [...units.map(form), r === q ? -1n : 0n]);
    // Solve for the point and the direction together, by fraction-free elimination.
    let determinant = 1n;
    for (let k = 0; k <= q; k++) {
      const r = rows.findIndex((row, r) => r >= k && row[k] !== 0n);
      if (r < 0) return undefined;
      [rows[k], rows[r]] = [rows[r], rows[k]];
      const column = rows.map((row) => row[k]);
      determinant = pivotOn(rows, k, column, determinant);
    }
    return {
      point: this.#vector(chamber, [...rows.map((row) => -row[q + 1]), determinant]),
      direction: this.#vector(chamber, [...rows.map((row) => -row[q + 2]), 0n]),
    };
  }

  /** The knives and the subsidies at the coordinates (y, τ, 1), as `Homotopy` defines them. */
  #vector({ homotopy, order, capped }: Chamber, coordinates: readonly bigint[]): Vector {
    const [tau, one] = coordinates.slice(this.#q);
    const y = coordinates.slice(0, this.#q);
    const cap = homotopy === "cap" ? tau : 0n;
    const knives = [one];
    const subsidy = this.#initial.subsidy.map((initial) => (tau - cap) * initial);
    let subsidyNorm = (tau - cap) * this.#initial.subsidyNorm;
    for (const [s, value] of y.entries()) {
      knives.push((s === 0 ? 0n : knives[s]) + cap + (capped[s] ? 0n : value));
      if (!capped[s]) continue;
      subsidy[order[s]] = BigInt(this.#space.sigma) * value;
      subsidyNorm += value;
    }
    return { one, tau, y, knives, subsidy, subsidyNorm };
  }

  *#walls({ homotopy, cells, capped, basis }: Chamber): Iterable<Wall> {
    const lastCell = this.#space.source.length - 1;
    if (homotopy === "newton") yield { kind: "tau", side: 0 };
    for (let slot = 0; slot < this.#q; slot++) {
      if (homotopy === "cap") yield { kind: "cap", slot };
      if (!capped[slot]) yield { kind: "ridge", slot };
      if (slot > 0 && cells[slot] > 0) yield { kind: "cell", knife: slot, side: 0 };
      if (slot > 0 && cells[slot] < lastCell) yield { kind: "cell", knife: slot, side: 1 };
    }
    for (const [agent, primary] of basis.primary.entries()) {
      for (let group = 0; group < this.#q; group++) {
        if (group !== primary) yield { kind: "tie", agent, group };
      }
    }
  }

  /** The linear form that is positive inside the wall. */
  #formOf(wall: Wall, { cells, capped, basis }: Chamber): (vector: Vector) => bigint {
    switch (wall.kind) {
      case "cap":
        return ({ y }) => (capped[wall.slot] ? y[wall.slot] : -y[wall.slot]);
      case "tau":
        return ({ one, tau }) => (wall.side === 0 ? tau : one - tau * this.#initial.one);
      case "ridge":
        return ({ knives }) => knives[wall.slot + 1] - (wall.slot === 0 ? 0n : knives[wall.slot]);
      case "cell": {
        const bound = BigInt(this.#space.bounds[cells[wall.knife] + wall.side]);
        return ({ one, knives }) =>
          (knives[wall.knife] - one * bound) * (wall.side === 0 ? 1n : -1n);
      }
      case "tie": {
        const [forms, primary] = [this.#values.forms(wall.agent), basis.primary[wall.agent]];
        const lead = difference(forms[primary], forms[wall.group]);
        return ({ knives, subsidy }) =>
          evaluate(lead, knives) + subsidy[primary] - subsidy[wall.group];
      }
    }
  }
}
