import type { Random } from "@rookcut/common";
import type { LatinRota } from "../../core/rota/latin-rota.ts";
import type { OwnValues } from "./own-values.ts";

/** Longer trades seldom gain enough to pay for the look. */
const MAX_BOXES = 8;

/**
 * Moves of a full Latin square, which has few Kempe chains, and long ones. They follow Jacobson and
 * Matthews (1996): adding ±1 at the corners of a box may leave one triple at −1, and the next box
 * starts there, until none is left. Of the boxes that may follow, this takes the one that gains most.
 */
export class Trades {
  readonly #rota: LatinRota;
  /** The rota's tables, as the boxes so far have changed them. */
  readonly #third: Int16Array;

  constructor(rota: LatinRota) {
    this.#rota = rota;
    this.#third = rota.third.slice();
  }

  /** Draws a move for the rota that gains the groups' own members at least `floor`, if it meets one. */
  draw(random: Random, own: OwnValues, floor: number): boolean {
    const { order } = this.#rota;
    const third = this.#third;
    const layers = order * order;
    const columns = 2 * layers;
    let g = random.integer(0, order - 1);
    let l = random.integer(0, order - 1);
    let c = random.integer(0, order - 1);
    if (this.#rota.owner(c, l) === g) return false;
    third.set(this.#rota.third);
    // Each line through the triple at −1 has two entries: the one in the tables, and this one.
    let g2 = g;
    let l2 = l;
    let c2 = c;
    let total = 0;
    for (let box = 0; box < MAX_BOXES; box++) {
      const g0 = third[l * order + c];
      const l0 = third[layers + c * order + g];
      const c0 = third[columns + g * order + l];
      let chosen = -1;
      let most = -Infinity;
      let closes = false;
      const corner = own.of(g, l, c);
      const gSide0 = own.of(g0, l, c);
      const lSide0 = own.of(g, l0, c);
      const cSide0 = own.of(g, l, c0);
      const gSide2 = own.of(g2, l, c);
      const lSide2 = own.of(g, l2, c);
      const cSide2 = own.of(g, l, c2);
      // The eighth box would undo the last one.
      for (let k = 0; k < (box === 0 ? 1 : 7); k++) {
        const g1 = k & 1 ? g2 : g0;
        const l1 = k & 2 ? l2 : l0;
        const c1 = k & 4 ? c2 : c0;
        const sides =
          (k & 1 ? gSide2 : gSide0) + (k & 2 ? lSide2 : lSide0) + (k & 4 ? cSide2 : cSide0);
        const faces = own.of(g, l1, c1) + own.of(g1, l, c1) + own.of(g1, l1, c);
        const gain = corner - sides + faces - own.of(g1, l1, c1);
        const proper = third[l1 * order + c1] === g1;
        if (proper ? total + gain < floor : closes) continue;
        if (proper === closes && gain <= most) continue;
        chosen = k;
        most = gain;
        closes = proper;
      }
      if (chosen < 0) return false;
      const g1 = chosen & 1 ? g2 : g0;
      const l1 = chosen & 2 ? l2 : l0;
      const c1 = chosen & 4 ? c2 : c0;
      third[l * order + c] = g0 + g2 - g1;
      third[l1 * order + c] = third[l * order + c1] = g1;
      if (closes) {
        third[l1 * order + c1] = g;
        return this.#rota.drawTowards(third);
      }
      third[layers + c * order + g] = l0 + l2 - l1;
      third[layers + c1 * order + g] = third[layers + c * order + g1] = l1;
      third[columns + g * order + l] = c0 + c2 - c1;
      third[columns + g * order + l1] = third[columns + g1 * order + l] = c1;
      total += most;
      g2 = g;
      l2 = l;
      c2 = c;
      g = g1;
      l = l1;
      c = c1;
    }
    return false;
  }
}
