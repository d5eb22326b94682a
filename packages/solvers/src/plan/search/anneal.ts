import { list, type Random } from "@rookcut/common";
import { exponential } from "../../core/floats/exponential.ts";
import { LatinRota } from "../../core/rota/latin-rota.ts";
import { type Draft, NEGLIGIBLE, type Problem } from "../model/problem.ts";
import { SlotMoves } from "../slots/moves.ts";
import { type Slot, spreadOf } from "../slots/timeline.ts";
import { cancelCycles } from "./cycles.ts";
import { Grouping, type Penalty } from "./grouping.ts";
import { OwnValues } from "./own-values.ts";
import type { Shares } from "./shares.ts";
import { Trades } from "./trades.ts";
import { Worth } from "./worth.ts";

/** The parts of all moves that move an agent, and that move slots. The rest change the rota. */
const AGENT_MOVES = 0.03;
const SLOT_MOVES = 0.13;
/**
 * Most moves take so much from the groups' own members that they are not worth valuing for everyone.
 * That guess costs a q-th as much. These allow for what regrouping may win back, in temperatures.
 */
const ROTA_SLACK = 22;
const SLOT_SLACK = 5;
/** The work, for each agent, between two changes of their priorities: about a hundred moves. */
const PRIORITY_PERIOD = 4_000;

/** A draft on whole ticks. Its `owners` go by column, which need not be the order of time. */
export interface State extends Omit<Draft, "slots"> {
  readonly slots: readonly Slot[];
}

/** A state with its aims, of which only the spread is exact. */
export interface Scored extends State {
  readonly envy: number;
  readonly spread: bigint;
  readonly welfare: number;
}

/** The cost of a state, already divided by the temperature. `rate` also rewards each share. */
export interface Weights extends Penalty {
  readonly unevenness: number;
  /** Whether the envy of an agent costs more, the longer it has lasted. */
  readonly prioritised: boolean;
}

/** Simulated annealing in floats over the slots, the rota and the groups. It keeps every rule. */
export class Annealer {
  /** The best state seen, by the true aims and not by the cost. */
  best: Scored;
  #work = 0;
  #nextPriorities = 0;
  readonly #problem: Problem;
  readonly #shares: Shares;
  readonly #random: Random;
  readonly #slotMoves: SlotMoves;
  readonly #rota: LatinRota;
  readonly #worth: Worth;
  readonly #trades: Trades | undefined;
  readonly #own: OwnValues;
  readonly #groupings: Grouping[];
  /** By column, what `Shares.write` gives for its slot, and room for the same after a move. */
  readonly #values: Float64Array[];
  readonly #spare: Float64Array[];
  readonly #nothing: Float64Array;
  readonly #costs: Float64Array;
  readonly #maxSpread: bigint | undefined;
  #slots: readonly Slot[];
  #byColumn: Slot[] = [];
  #spread: bigint;
  #unevenness: number;
  #weights: Weights;

  constructor(
    problem: Problem,
    shares: Shares,
    random: Random,
    start: State,
    weights: Weights,
    maxSpread?: bigint,
  ) {
    const { groups, timeline } = problem;
    const { agents, layers } = shares;
    const slots = start.slots.length;
    this.#problem = problem;
    this.#shares = shares;
    this.#random = random;
    this.#weights = weights;
    this.#maxSpread = maxSpread;
    this.#slotMoves = new SlotMoves(timeline, random);
    this.#rota = new LatinRota({ groups, layers, slots }, start.owners);
    if (groups === layers && layers === slots && groups > 3) this.#trades = new Trades(this.#rota);
    this.#worth = new Worth(agents, groups);
    this.#groupings = start.cases.map((own) => new Grouping(problem, this.#worth, own));
    this.#nothing = new Float64Array(agents);
    this.#costs = new Float64Array(this.#groupings.length);
    this.#values = list(slots, () => new Float64Array(agents * layers));
    this.#spare = list(slots, () => new Float64Array(agents * layers));
    this.#own = new OwnValues(this.#groupings[0], this.#values, layers);
    this.#slots = start.slots;
    this.#spread = spreadOf(start.slots);
    this.#unevenness = this.#unevennessOf(start.slots, this.#spread);
    for (const slot of start.slots) {
      this.#byColumn[slot.column] = slot;
      shares.locate(slot);
      shares.write(this.#values[slot.column]);
      this.#replaceColumn(slot.column, this.#spare[slot.column], this.#values[slot.column]);
    }
    this.#worth.rank();
    this.#worth.keep();
    this.best = this.#scored(this.#envy(), this.#groupings[0].welfare());
  }

  /** Roughly the numbers read so far. The search is bounded by this, and never by time. */
  get work(): number {
    return this.#work + this.#own.work;
  }

  /** Sets the cost, and regroups as well as it allows. */
  weigh(weights: Weights): void {
    const { agents, groups } = this.#worth;
    const unit = weights.rate + weights.excessRate;
    this.#weights = weights;
    for (const grouping of this.#groupings) {
      grouping.penalty = weights;
      cancelCycles(grouping, (i, g) => grouping.costOf(i, g) / unit, this.#problem.budget);
      grouping.measure();
      this.#work += 4 * agents * groups;
    }
    this.#record();
  }

  /** Tries moves until `work` reaches the limit. */
  run(limit: number): void {
    const random = this.#random;
    const { fixedRota, timeline, cake } = this.#problem;
    const pinned = timeline.rigid || (timeline.rules.fill && this.#maxSpread === 0n);
    const alike = cake.time.length === 2 && timeline.minSlot === timeline.maxSlot;
    const slotShare = pinned || alike ? 0 : fixedRota ? 1 : SLOT_MOVES;
    while (this.work < limit) {
      this.#work += 50;
      if (this.#weights.prioritised && this.#work > this.#nextPriorities) {
        this.#nextPriorities = this.#work + PRIORITY_PERIOD * this.#worth.agents;
        for (const grouping of this.#groupings) grouping.prioritise();
      }
      const draw = random.next();
      const allowed = exponential(random);
      if (draw < AGENT_MOVES) this.#moveAgent(allowed);
      else if (draw > 1 - slotShare) this.#moveSlots(allowed);
      else if (!fixedRota) this.#moveRota(allowed);
    }
  }

  #moveAgent(allowed: number): void {
    const random = this.#random;
    const { agents, groups } = this.#worth;
    const grouping = this.#groupings[random.integer(0, this.#groupings.length - 1)];
    const before = grouping.cost;
    this.#work += (6 * agents) / groups;
    if (!grouping.exchange(random.integer(0, agents - 1), random.integer(0, groups - 1), allowed))
      return;
    grouping.keep();
    if (grouping.cost < before) this.#record();
  }

  #moveRota(allowed: number): void {
    const rota = this.#rota;
    const own = this.#own;
    const { removed, added } = rota;
    const floor = this.#floor(allowed + ROTA_SLACK);
    if (this.#trades && this.#random.next() < 0.5) {
      this.#work += 600 + rota.order * rota.order;
      if (!this.#trades.draw(this.#random, own, floor / 2)) return;
    } else {
      if (!rota.drawChain(this.#random, this.#problem.sizes !== undefined)) return;
      let gain = 0;
      for (let at = 0; at < 3 * rota.size; at += 3) {
        gain += own.of(added[at], added[at + 1], added[at + 2]);
        gain -= own.of(removed[at], removed[at + 1], removed[at + 2]);
      }
      this.#work += 20 * rota.size;
      if (gain < floor) return;
    }
    const { size } = rota;
    const values = this.#values;
    const worth = this.#worth;
    for (let at = 0; at < 3 * size; at += 3) {
      const lost = values[removed[at + 2]];
      const won = values[added[at + 2]];
      const lostAt = removed[at + 1] * worth.agents;
      const wonAt = added[at + 1] * worth.agents;
      if (removed[at] === added[at]) worth.replace(added[at], lost, lostAt, won, wonAt);
      else {
        worth.replace(removed[at], lost, lostAt, this.#nothing, 0);
        worth.replace(added[at], this.#nothing, 0, won, wonAt);
      }
    }
    this.#work += 2 * size * worth.agents;
    if (!this.#accepts(allowed)) return;
    rota.apply();
    this.#record();
  }

  #moveSlots(allowed: number): void {
    const shares = this.#shares;
    const { agents, layers } = shares;
    const slots = this.#slotMoves.propose(this.#slots);
    this.#work += 100;
    if (!slots) return;
    this.#work += 30 * slots.length;
    const spread = spreadOf(slots);
    if (this.#maxSpread !== undefined && spread > this.#maxSpread) return;
    const unevenness = this.#unevennessOf(slots, spread);
    const left = allowed - this.#weights.unevenness * (unevenness - this.#unevenness);
    const moved = slots.filter((slot) => slot !== this.#byColumn[slot.column]);
    let gain = 0;
    for (const slot of moved) gain += this.#gainFrom(slot);
    this.#work += moved.length * (100 + 4 * agents);
    if (gain < this.#floor(left + SLOT_SLACK)) return;
    for (const slot of moved) {
      shares.locate(slot);
      shares.write(this.#spare[slot.column]);
      this.#replaceColumn(slot.column, this.#values[slot.column], this.#spare[slot.column]);
    }
    this.#work += moved.length * (100 + 3 * agents * layers);
    if (!this.#accepts(left)) return;
    for (const slot of moved) {
      const { column } = slot;
      const values = this.#values[column];
      this.#values[column] = this.#spare[column];
      this.#spare[column] = values;
      this.#own.forget(column);
      this.#byColumn[column] = slot;
    }
    this.#slots = slots;
    this.#spread = spread;
    this.#unevenness = unevenness;
    this.#record();
  }

  /** What the groups that meet in a slot gain by its new times. */
  #gainFrom(slot: Slot): number {
    const shares = this.#shares;
    let gain = 0;
    shares.locate(slot);
    for (let layer = 0; layer < shares.layers; layer++) {
      const group = this.#rota.owner(slot.column, layer);
      if (group < 0) continue;
      gain += shares.total(this.#groupings[0].members[group], layer);
      gain -= this.#own.of(group, layer, slot.column);
    }
    return gain;
  }

  #replaceColumn(column: number, before: Float64Array, after: Float64Array): void {
    const { agents, layers } = this.#shares;
    for (let layer = 0; layer < layers; layer++) {
      const group = this.#rota.owner(column, layer);
      if (group >= 0) this.#worth.replace(group, before, layer * agents, after, layer * agents);
    }
  }

  /** The spread alone changes too seldom to guide, so the slots' deviation is added. */
  #unevennessOf(slots: readonly Slot[], spread: bigint): number {
    const { timeline, prefer } = this.#problem;
    if (prefer === "welfare") return 0;
    let [total, squares] = [0, 0];
    for (const { from, to } of slots) {
      const length = timeline.relative(to - from);
      total += length;
      squares += length * length;
    }
    const deviation = Math.sqrt(Math.max(squares - (total * total) / slots.length, 0));
    return timeline.relative(spread) + deviation;
  }

  /** The least gain to the groups' own members at which a move is worth a closer look. */
  #floor(allowed: number): number {
    return -(allowed + this.#groupings[0].cost) / this.#weights.rate;
  }

  /** Regroups for the changed values, and keeps them if the cost rises by at most `allowed`. */
  #accepts(allowed: number): boolean {
    const worth = this.#worth;
    const groupings = this.#groupings;
    const before = worth.total;
    worth.rank();
    let goal = allowed + this.#weights.rate * (worth.total - before);
    for (let k = 0; k < groupings.length; k++) {
      this.#costs[k] = groupings[k].cost;
      goal += groupings[k].cost;
    }
    this.#work += worth.agents * (10 + worth.groups / 2);
    for (let k = 0; k < groupings.length && goal >= 0; k++) {
      groupings[k].repair(goal, this.#random.integer(0, worth.agents));
      goal -= groupings[k].cost;
      this.#work += 100 + 15 * worth.agents;
    }
    if (goal >= 0) {
      worth.keep();
      for (const grouping of groupings) grouping.keep();
      return true;
    }
    worth.undo();
    for (let k = 0; k < groupings.length; k++) {
      groupings[k].undo();
      groupings[k].cost = this.#costs[k];
    }
    return false;
  }

  #envy(): number {
    let worst = 0;
    for (const grouping of this.#groupings) worst = Math.max(worst, grouping.worstEnvy());
    return worst < NEGLIGIBLE ? 0 : worst;
  }

  #record(): void {
    const { best } = this;
    const envy = this.#envy();
    this.#work += 2 * this.#worth.agents;
    if (envy > best.envy + NEGLIGIBLE) return;
    const welfare = this.#groupings[0].welfare();
    const evener = this.#spread < best.spread ? 1 : this.#spread > best.spread ? -1 : 0;
    const richer = Math.abs(welfare - best.welfare) < NEGLIGIBLE ? 0 : welfare - best.welfare;
    const aims = this.#problem.prefer === "welfare" ? richer || evener : evener || richer;
    if (envy < best.envy - NEGLIGIBLE || aims > 0) this.best = this.#scored(envy, welfare);
  }

  #scored(envy: number, welfare: number): Scored {
    const slots = this.#slots;
    return {
      slots,
      owners: list(slots.length, (column) =>
        list(this.#shares.layers, (layer) => this.#rota.owner(column, layer)),
      ),
      cases: this.#groupings.map(({ groupOf }) => Array.from(groupOf)),
      envy,
      spread: this.#spread,
      welfare,
    };
  }
}
