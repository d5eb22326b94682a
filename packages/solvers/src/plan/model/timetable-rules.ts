// What one agent asks of the timetable of her group: her pins, and her row in the plan that is kept.
import { list } from "@rookcut/common";
import type { Problem } from "./problem.ts";
import { type LayerPin, layerPins } from "./rules.ts";

/** A row of the rota, in order of time. */
type Row = ArrayLike<number> & { includes(layer: number): boolean };

export class TimetableRules {
  readonly #pinsOf: LayerPin[][];
  readonly #kept: Problem["kept"];
  readonly #keptGroups: Problem["keptGroups"];

  constructor({ cake, rules, kept, keptGroups }: Problem) {
    this.#pinsOf = list(cake.measures.length, () => []);
    for (const pin of layerPins(rules.pins)) this.#pinsOf[pin.agent].push(pin);
    this.#kept = kept;
    this.#keptGroups = keptGroups;
  }

  brokenPins(agent: number, row: Row): number {
    let broken = 0;
    for (const { layer, slot } of this.#pinsOf[agent]) {
      if (slot === null ? !row.includes(layer) : row[slot] !== layer) broken++;
    }
    return broken;
  }

  /** 1 if she was in the plan that is kept and had another timetable or named group there, and otherwise 0. */
  changed(agent: number, group: number, row: Row): number {
    const old = this.#kept?.[agent];
    if (!old) return 0;
    if (this.#keptGroups && this.#keptGroups[agent] !== group) return 1;
    for (let slot = 0; slot < old.length; slot++) if (old[slot] !== row[slot]) return 1;
    return 0;
  }
}
