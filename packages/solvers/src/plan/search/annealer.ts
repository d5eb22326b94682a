// Simulated annealing in floats over the slots, the rota and the groups of a plan.
import type { Random } from "@rookcut/common";
import { exponential } from "../../core/floats/exponential.ts";
import { cancelCycles } from "../groups/cycle-cancelling.ts";
import { type Criterion, criteriaOf } from "../model/aims.ts";
import { type Draft, NEGLIGIBLE, type Problem } from "../model/problem.ts";
import { SlotMoves } from "../slots/moves.ts";
import { type Slot, spreadOf } from "../slots/timeline.ts";
import type { Weights } from "./cooling.ts";
import { RankedTable } from "./group-table.ts";
import { LatinMoves } from "./latin-moves.ts";
import { MeetingValues } from "./meeting-values.ts";
import { MemberValues } from "./member-values.ts";
import { PricedGrouping } from "./priced-grouping.ts";
import type { RotaMoves } from "./rota-moves.ts";
import type { SlotValues } from "./slot-values.ts";
import { WORK } from "./work.ts";

/**
 * The parts of all moves that move an agent, and that move slots. The rest change the rota. Few
 * move agents, since the groups are also repaired after every other move.
 */
const AGENT_MOVES = 0.03;
const SLOT_MOVES = 0.13;
/**
 * Most moves take so much from the groups' own members that they are not worth valuing for everyone,
 * which costs q times as much. These allow for what regrouping may win back, in temperatures.
 * Larger ones miss fewer good moves, and value more bad ones.
 */
const ROTA_SLACK = 22;
const SLOT_SLACK = 5;
/** The work, for each agent, between two changes of their priorities: about a hundred moves. */
const PRIORITY_PERIOD = 4_000;

/** A draft on whole ticks. Its rota goes by column, which need not be the order of time. */
export interface State extends Omit<Draft, "slots"> {
  readonly slots: readonly Slot[];
}

/** How a state does by each criterion. Less is better, and only the spread is exact. */
type Losses = Record<Criterion, number | bigint>;

export class Annealer {
  /** The best state seen, by the aim and not by the cost. */
  best!: State & { readonly losses: Losses };
  readonly #problem: Problem;
  readonly #criteria: readonly Criterion[];
  readonly #random: Random;
  readonly #slotValues: SlotValues;
  readonly #slotMoves: SlotMoves;
  readonly #rota: RotaMoves;
  readonly #shares: MeetingValues<RankedTable>;
  readonly #memberValues: MemberValues;
  /** One for each assignment, with room for its cost before a move. */
  readonly #groupings: PricedGrouping[];
  readonly #costsBefore: Float64Array;
  /** No state has slots less even than this. */
  readonly #maxSpread: bigint | undefined;
  #slots: readonly Slot[];
  readonly #slotByColumn: Slot[] = [];
  #spread: bigint;
  #unevenness: number;
  #weights: Weights;
  #work = 0;
  #nextPriorities = 0;

  constructor(
    problem: Problem,
    slotValues: SlotValues,
    random: Random,
    { start, weights, maxSpread }: { start: State; weights: Weights; maxSpread?: bigint },
  ) {
    const { agents, layers } = slotValues;
    const table = new RankedTable(agents, problem.groups);
    this.#problem = problem;
    this.#criteria = criteriaOf(problem.aim);
    this.#random = random;
    this.#slotValues = slotValues;
    this.#weights = weights;
    this.#maxSpread = maxSpread;
    this.#slotMoves = new SlotMoves(problem.timeline, random);
    this.#rota = new LatinMoves(problem, start.rota);
    this.#shares = new MeetingValues(table, layers, start.slots.length, (slot, into) => {
      slotValues.select(slot);
      slotValues.write(into);
    });
    this.#groupings = start.assignments.map(
      (assignment) => new PricedGrouping(problem, assignment, table, weights),
    );
    this.#costsBefore = new Float64Array(this.#groupings.length);
    this.#memberValues = new MemberValues(this.#groupings[0], this.#shares.columns, layers);
    this.#slots = start.slots;
    this.#spread = spreadOf(start.slots);
    this.#unevenness = this.#unevennessOf(start.slots, this.#spread);
    for (const slot of start.slots) {
      this.#shares.trySlot(slot, this.#rota);
      this.#shares.acceptSlot(slot);
      this.#slotByColumn[slot.column] = slot;
    }
    table.rank();
    table.commit();
    this.#takeAsBest();
  }

  get work(): number {
    return this.#work + this.#rota.work + this.#memberValues.work;
  }

  /** Starts a stage: sets the cost, and finds the cheapest groups under it. */
  setWeights(weights: Weights): void {
    const { agents, groups } = this.#shares.table;
    // Costs are scaled down to about those of shares, which is what rounding is judged against.
    const unit = weights.share + weights.excess;
    this.#weights = weights;
    for (const grouping of this.#groupings) {
      grouping.weights = weights;
      cancelCycles(grouping, (i, g) => grouping.of(i, g) / unit, this.#problem.budget);
      grouping.price();
      this.#work += WORK.arc * agents * groups;
    }
    this.#record();
  }

  /** Tries moves until `work` reaches the limit. */
  run(limit: number): void {
    const random = this.#random;
    const { fixedRota } = this.#problem;
    const slotMoves = this.#slotsMatter() ? (fixedRota ? 1 : SLOT_MOVES) : 0;
    while (this.work < limit) {
      this.#work += WORK.draw;
      if (this.#weights.prioritised && this.#work + this.#rota.work > this.#nextPriorities) {
        this.#nextPriorities =
          this.#work + this.#rota.work + PRIORITY_PERIOD * this.#slotValues.agents;
        for (const grouping of this.#groupings) grouping.prioritise();
      }
      const kind = random.next();
      // The Metropolis rule, drawn first so that a move can be given up as soon as it costs more.
      const allowed = exponential(random);
      if (kind < AGENT_MOVES) this.#moveAgent(allowed);
      else if (kind > 1 - slotMoves) this.#moveSlots(allowed);
      else if (!fixedRota) this.#moveRota(allowed);
    }
  }

  /** Whether the slots can move, and whether that can change what they are worth. */
  #slotsMatter(): boolean {
    const { timeline, cake } = this.#problem;
    const cannotMove = timeline.rigid || (timeline.rules.fill && this.#maxSpread === 0n);
    const areAlike = cake.time.length === 2 && timeline.minSlot === timeline.maxSlot;
    return !cannotMove && !areAlike;
  }

  #moveAgent(allowed: number): void {
    const random = this.#random;
    const { agents, groups } = this.#shares.table;
    const grouping = this.#groupings[random.integer(0, this.#groupings.length - 1)];
    const before = grouping.cost;
    this.#work += (WORK.partner * agents) / groups;
    const agent = random.integer(0, agents - 1);
    if (!grouping.tryExchange(agent, random.integer(0, groups - 1), allowed)) return;
    grouping.commit();
    if (grouping.cost < before) this.#record();
  }

  #moveRota(allowed: number): void {
    const rota = this.#rota;
    if (!rota.draw(this.#random, this.#memberValues, this.#leastGain(allowed + ROTA_SLACK))) return;
    this.#shares.tryMove(rota);
    this.#work += WORK.share * rota.size * this.#slotValues.agents;
    if (!this.#accepts(allowed)) return;
    rota.apply();
    this.#record();
  }

  #moveSlots(allowed: number): void {
    const { agents, layers } = this.#slotValues;
    const slots = this.#slotMoves.propose(this.#slots);
    this.#work += WORK.call;
    if (!slots) return;

    // Charge for less even slots.
    this.#work += WORK.slot * slots.length;
    const spread = spreadOf(slots);
    if (this.#maxSpread !== undefined && spread > this.#maxSpread) return;
    const unevenness = this.#unevennessOf(slots, spread);
    const left = allowed - this.#weights.unevenness * (unevenness - this.#unevenness);

    // Estimate the move for the groups' own members.
    const moved = slots.filter((slot) => slot !== this.#slotByColumn[slot.column]);
    let gain = 0;
    for (const slot of moved) gain += this.#gainFrom(slot);
    this.#work += moved.length * (WORK.call + WORK.slotEstimate * agents);
    if (gain < this.#leastGain(left + SLOT_SLACK)) return;

    // Value it for everyone.
    for (const slot of moved) this.#shares.trySlot(slot, this.#rota);
    this.#work += moved.length * (WORK.call + WORK.slotShare * agents * layers);
    if (!this.#accepts(left)) return;
    for (const slot of moved) {
      this.#shares.acceptSlot(slot);
      this.#memberValues.forget(slot.column);
      this.#slotByColumn[slot.column] = slot;
    }
    this.#slots = slots;
    this.#spread = spread;
    this.#unevenness = unevenness;
    this.#record();
  }

  /** What the groups that meet in a slot gain by its new times. */
  #gainFrom(slot: Slot): number {
    const { members } = this.#groupings[0];
    let gain = 0;
    this.#slotValues.select(slot);
    this.#rota.forEachMeeting(slot.column, (group, layer) => {
      gain += this.#slotValues.total(members[group], layer);
      gain -= this.#memberValues.of(group, layer, slot.column);
    });
    return gain;
  }

  /** The spread alone changes too seldom to guide, so the slots' deviation is added. */
  #unevennessOf(slots: readonly Slot[], spread: bigint): number {
    const { timeline, aim } = this.#problem;
    if (aim !== "even") return 0;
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
  #leastGain(allowed: number): number {
    return -(allowed + this.#groupings[0].cost) / this.#weights.share;
  }

  /** Regroups for the changed values, and keeps them if the cost rises by at most `allowed`. */
  #accepts(allowed: number): boolean {
    const { table } = this.#shares;
    const groupings = this.#groupings;

    // The groupings' costs count from each agent's favourite, so a better favourite leaves more room.
    const totalBefore = table.total;
    table.rank();
    this.#work += table.agents * (WORK.rank + table.groups / 2);
    let room = allowed + this.#weights.share * (table.total - totalBefore);
    for (let k = 0; k < groupings.length; k++) {
      this.#costsBefore[k] = groupings[k].cost;
      room += groupings[k].cost;
    }

    for (let k = 0; k < groupings.length && room >= 0; k++) {
      groupings[k].repair(room, this.#random.integer(0, table.agents));
      room -= groupings[k].cost;
      this.#work += WORK.call + WORK.repair * table.agents;
    }

    if (room >= 0) {
      table.commit();
      for (const grouping of groupings) grouping.commit();
      return true;
    }
    table.undo();
    for (let k = 0; k < groupings.length; k++) {
      groupings[k].undo();
      groupings[k].cost = this.#costsBefore[k];
    }
    return false;
  }

  /** Takes the state as the best if it is better by the first criterion that tells them apart. */
  #record(): void {
    this.#work += WORK.record * this.#slotValues.agents;
    for (const criterion of this.#criteria) {
      const loss = this.#loss(criterion);
      const best = this.best.losses[criterion];
      const areEqual =
        typeof loss === "bigint" ? loss === best : Math.abs(loss - Number(best)) <= NEGLIGIBLE;
      if (areEqual) continue;
      if (loss < best) this.#takeAsBest();
      return;
    }
  }

  #loss(criterion: Criterion): number | bigint {
    switch (criterion) {
      case "envy": {
        let worst = 0;
        for (const grouping of this.#groupings) worst = Math.max(worst, grouping.worstEnvy());
        return worst < NEGLIGIBLE ? 0 : worst;
      }
      case "spread":
        return this.#spread;
      case "totalShare":
        return -this.#groupings[0].totalShare();
    }
  }

  #takeAsBest(): void {
    const losses = {} as Losses;
    for (const criterion of this.#criteria) losses[criterion] = this.#loss(criterion);
    this.best = {
      slots: this.#slots,
      rota: this.#rota.rows(),
      assignments: this.#groupings.map(({ groupOf }) => Array.from(groupOf)),
      losses,
    };
  }
}
