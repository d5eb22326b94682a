// Moves of a Latin rota. Each leads to another Latin rota, so none can break a rule.
import { list, type Random } from "@rookcut/common";
import { LatinRota } from "../../core/rota/latin-rota.ts";
import { ownersIn, type Problem, rotaOf } from "../model/problem.ts";
import type { Rota } from "../model/rules.ts";
import { JacobsonMatthews } from "./jacobson-matthews.ts";
import type { MemberValues } from "./member-values.ts";
import type { RotaMoves } from "./rota-moves.ts";
import { WORK } from "./work.ts";

/** Up to this order, Kempe chains alone reach every Latin square. */
const SMALL_SQUARE = 3;

export class LatinMoves extends LatinRota implements RotaMoves {
  #work = 0;
  readonly violations = 0;
  readonly #groups: number;
  readonly #layers: number;
  readonly #columns: number;
  readonly #sizesDiffer: boolean;
  readonly #boxes: JacobsonMatthews | undefined;

  constructor({ groups, cake: { layers }, sizes }: Problem, start: Rota) {
    const slots = start[0].length;
    super({ groups, layers, slots }, ownersIn(start, layers));
    this.#groups = groups;
    this.#layers = layers;
    this.#columns = slots;
    this.#sizesDiffer = sizes !== undefined;
    const isSquare = groups === layers && layers === slots;
    if (isSquare && groups > SMALL_SQUARE) this.#boxes = new JacobsonMatthews(this);
  }

  draw(random: Random, values: MemberValues, leastGain: number): boolean {
    if (this.#boxes && random.next() < 0.5) {
      this.#work += WORK.boxes + this.order * this.order;
      // This move is chosen for its gain, so it may lose only half as much as a blind one.
      return this.#boxes.draw(random, values, leastGain / 2);
    }
    if (!this.drawChain(random, this.#sizesDiffer)) return false;
    const { removed, added, size } = this;
    let gain = 0;
    for (let at = 0; at < 3 * size; at += 3) {
      gain += values.of(added[at], added[at + 1], added[at + 2]);
      gain -= values.of(removed[at], removed[at + 1], removed[at + 2]);
    }
    this.#work += WORK.meeting * size;
    return gain >= leastGain;
  }

  /** Drawing changes nothing. */
  reject(): void {}

  /** Every layer is always open. */
  setSlot(): void {}

  takeWork(): number {
    const work = this.#work;
    this.#work = 0;
    return work;
  }

  forEachMeeting(column: number, visit: (group: number, layer: number) => void): void {
    for (let layer = 0; layer < this.#layers; layer++) {
      const group = this.owner(column, layer);
      if (group >= 0) visit(group, layer);
    }
  }

  rows(): Rota {
    const owners = list(this.#columns, (column) =>
      list(this.#layers, (layer) => this.owner(column, layer)),
    );
    return rotaOf(owners, this.#groups);
  }
}
