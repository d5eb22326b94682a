// Moves of a full Latin square, which has few Kempe chains, and long ones.
//
// Jacobson and Matthews (1996) see the square as a cube of 0s and 1s over (group, layer, column).
// A step adds +1 and −1 in turn at the eight corners of a box, which keeps every line's sum at 1.
// If that leaves a corner at −1, the square is improper, and the next box starts at that corner.
import type { Random } from "@rookcut/common";
import type { LatinRota } from "../../core/rota/latin-rota.ts";
import type { MemberValues } from "./member-values.ts";

/** The most boxes in one move. Longer moves seldom gain enough to pay for the look. */
const MAX_BOXES = 8;

/** The bits of a choice of box. Each says that the far corner takes the second entry of a line. */
const [SECOND_GROUP, SECOND_LAYER, SECOND_COLUMN] = [1, 2, 4];
/** The box with all three bits would undo the last one. */
const CHOICES = 7;

export class JacobsonMatthews {
  readonly #rota: LatinRota;
  /** The rota's tables, as the boxes so far have changed them. */
  readonly #tables: Int16Array;

  constructor(rota: LatinRota) {
    this.#rota = rota;
    this.#tables = rota.tables.slice();
  }

  /**
   * Draws a move that gains the groups' members at least `leastGain`, if it meets one. Where the
   * original picks each box at random, this takes the one that gains most.
   */
  draw(random: Random, values: Pick<MemberValues, "of">, leastGain: number): boolean {
    const { order } = this.#rota;
    const tables = this.#tables;
    const layerTable = order * order;
    const columnTable = 2 * layerTable;

    // The near corner of the first box is a meeting that the rota lacks.
    let group = random.integer(0, order - 1);
    let layer = random.integer(0, order - 1);
    let column = random.integer(0, order - 1);
    if (this.#rota.owner(column, layer) === group) return false;
    tables.set(this.#rota.tables);
    // Each line through a corner at −1 has two entries: the first is in the tables, the second here.
    let secondGroup = group;
    let secondLayer = layer;
    let secondColumn = column;
    let gainSoFar = 0;

    for (let box = 0; box < MAX_BOXES; box++) {
      const firstGroup = tables[layer * order + column];
      const firstLayer = tables[layerTable + column * order + group];
      const firstColumn = tables[columnTable + group * order + layer];

      // Choose the far corner. One that makes the square proper comes before any that does not.
      const near = values.of(group, layer, column);
      const atFirstGroup = values.of(firstGroup, layer, column);
      const atFirstLayer = values.of(group, firstLayer, column);
      const atFirstColumn = values.of(group, layer, firstColumn);
      const atSecondGroup = values.of(secondGroup, layer, column);
      const atSecondLayer = values.of(group, secondLayer, column);
      const atSecondColumn = values.of(group, layer, secondColumn);
      let chosen = -1;
      let bestGain = -Infinity;
      let endsMove = false;
      for (let choice = 0; choice < (box === 0 ? 1 : CHOICES); choice++) {
        const g = choice & SECOND_GROUP ? secondGroup : firstGroup;
        const l = choice & SECOND_LAYER ? secondLayer : firstLayer;
        const c = choice & SECOND_COLUMN ? secondColumn : firstColumn;
        const besideNear =
          (choice & SECOND_GROUP ? atSecondGroup : atFirstGroup) +
          (choice & SECOND_LAYER ? atSecondLayer : atFirstLayer) +
          (choice & SECOND_COLUMN ? atSecondColumn : atFirstColumn);
        const besideFar = values.of(group, l, c) + values.of(g, layer, c) + values.of(g, l, column);
        const gain = near - besideNear + besideFar - values.of(g, l, c);
        const proper = tables[l * order + c] === g;
        if (proper ? gainSoFar + gain < leastGain : endsMove) continue;
        if (proper === endsMove && gain <= bestGain) continue;
        chosen = choice;
        bestGain = gain;
        endsMove = proper;
      }
      if (chosen < 0) return false;
      const farGroup = chosen & SECOND_GROUP ? secondGroup : firstGroup;
      const farLayer = chosen & SECOND_LAYER ? secondLayer : firstLayer;
      const farColumn = chosen & SECOND_COLUMN ? secondColumn : firstColumn;

      // Change the corners. A finished move needs only the table of groups.
      tables[layer * order + column] = firstGroup + secondGroup - farGroup;
      tables[farLayer * order + column] = tables[layer * order + farColumn] = farGroup;
      if (endsMove) {
        tables[farLayer * order + farColumn] = group;
        return this.#rota.drawTowards(tables);
      }
      tables[layerTable + column * order + group] = firstLayer + secondLayer - farLayer;
      tables[layerTable + farColumn * order + group] = farLayer;
      tables[layerTable + column * order + farGroup] = farLayer;
      tables[columnTable + group * order + layer] = firstColumn + secondColumn - farColumn;
      tables[columnTable + group * order + farLayer] = farColumn;
      tables[columnTable + farGroup * order + layer] = farColumn;

      // The far corner is now at −1, and is the near corner of the next box.
      gainSoFar += bestGain;
      secondGroup = group;
      secondLayer = layer;
      secondColumn = column;
      group = farGroup;
      layer = farLayer;
      column = farColumn;
    }
    return false;
  }
}
