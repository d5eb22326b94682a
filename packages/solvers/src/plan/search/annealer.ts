// Simulated annealing in floats over the slots, the rota and the groups of a plan.
import type { Random } from "@rookcut/common";
import { exponential } from "../../core/floats/exponential.ts";
import { isLatin, type Problem, sizesIn, withFixedSizes } from "../model/problem.ts";
import { hasRulesOnTimes, layerPins } from "../model/rules.ts";
import { TimetableRules } from "../model/timetable-rules.ts";
import { SlotMoves } from "../slots/moves.ts";
import { type Slot, spreadOf } from "../slots/timeline.ts";
import type { Weights } from "./cooling.ts";
import { clamp } from "./effort.ts";
import { GeneralMoves } from "./general-moves.ts";
import { Incumbent, type State } from "./incumbent.ts";
import { LatinMoves } from "./latin-moves.ts";
import { MemberValues } from "./member-values.ts";
import { PricedGrouping } from "./priced-grouping.ts";
import type { RotaMoves } from "./rota-moves.ts";
import { type Readers, StateValues } from "./state-values.ts";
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
/**
 * The cost of a violation is multiplied after each such period that ends with one, and divided after
 * each that does not. So a run stays near the edge of what the rules allow, where the best plans are.
 */
const VIOLATION_FACTOR = { rise: 2, fall: 1.3, most: 1e4 };

/** Where a run begins. */
export interface Beginning {
  readonly start: State;
  readonly weights: Weights;
  /** No state has slots less even than this. */
  readonly maxSpread?: bigint;
  /** Under `wishes`, the units of share that an unwanted meeting costs. */
  readonly unwantedWeight?: number;
}

export class Annealer {
  readonly incumbent: Incumbent;
  readonly #problem: Problem;
  readonly #random: Random;
  readonly #agents: number;
  readonly #slotMoves: SlotMoves;
  readonly #rota: RotaMoves;
  readonly #values: StateValues;
  readonly #memberValues: MemberValues;
  /** One for each assignment, with room for its cost before a move. */
  readonly #groupings: PricedGrouping[];
  readonly #costsBefore: Float64Array;
  readonly #maxSpread: bigint | undefined;
  readonly #isLatin: boolean;
  /** Whether a rule names slots by their order, so that they must not change places. */
  readonly #keepsOrder: boolean;
  /** The work that rules and wishes add: for each agent who is priced, and for each slot that moves. */
  readonly #workOfPricing: number;
  readonly #workOfTimeRules: number;
  #slots: readonly Slot[];
  readonly #slotByColumn: Slot[] = [];
  #spread: bigint;
  #unevenness: number;
  /** The weights of the stage, and those in force, in which a violation may cost more. */
  #stageWeights: Weights;
  #weights: Weights;
  #violationFactor = 1;
  #work = 0;
  #nextPeriod = 0;

  constructor(problem: Problem, readers: Readers, random: Random, beginning: Beginning) {
    const { start, weights, maxSpread, unwantedWeight = 0 } = beginning;
    const { groups, rules, kept } = problem;
    this.#problem = problem;
    this.#isLatin = isLatin(problem);
    this.#keepsOrder =
      kept !== undefined || layerPins(rules.pins).some(({ slot }) => slot !== null);
    this.#random = random;
    this.#agents = readers.shares.agents;
    this.#weights = this.#stageWeights = weights;
    this.#maxSpread = maxSpread;
    this.#slotMoves = new SlotMoves(problem.timeline, random, problem.landmarks);

    const sizes = sizesIn(start.assignments[0], groups);
    const sized = withFixedSizes(problem, start.assignments[0]);
    const general = this.#isLatin
      ? undefined
      : new GeneralMoves(problem, start.rota, sizes, start.slots);
    this.#rota = general ?? new LatinMoves(problem, start.rota);
    const values = new StateValues(problem, readers, unwantedWeight);
    const agentRules = general && { asked: new TimetableRules(problem), rows: general.current };
    this.#values = values;
    this.#groupings = start.assignments.map(
      (assignment) => new PricedGrouping(sized, assignment, { values, weights, rules: agentRules }),
    );
    this.#workOfPricing = WORK.price * ((general ? 1 : 0) + (readers.unwanted ? 1 : 0));
    this.#workOfTimeRules = general
      ? WORK.interval * (rules.activities.length + rules.cannot.length)
      : 0;
    this.#costsBefore = new Float64Array(this.#groupings.length);
    this.#memberValues = new MemberValues(
      this.#groupings[0],
      values.utility.columns,
      readers.shares.layers,
    );

    // The tables fill as the slots are put in.
    this.#slots = start.slots;
    this.#spread = spreadOf(start.slots);
    this.#unevenness = this.#unevennessOf(start.slots, this.#spread);
    for (const slot of start.slots) {
      values.trySlot(slot, this.#rota);
      values.acceptSlot(slot);
      this.#slotByColumn[slot.column] = slot;
    }
    values.utility.table.rank();
    values.commit();
    const current = { rota: this.#rota, values, groupings: this.#groupings };
    this.incumbent = new Incumbent(problem, current, start.slots, this.#spread);
  }

  get work(): number {
    return this.#work + this.#memberValues.work;
  }

  /** Starts a stage: sets the cost, and finds the cheapest groups under it. */
  setWeights(weights: Weights): void {
    const { agents, groups } = this.#values.shares;
    this.#stageWeights = weights;
    this.#applyWeights();
    for (const grouping of this.#groupings) {
      grouping.regroup(this.#problem.budget);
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
      if (this.#work > this.#nextPeriod) this.#endPeriod();
      const kind = random.next();
      // The Metropolis rule, drawn first so that a move can be given up as soon as it costs more.
      const allowed = exponential(random);
      if (kind < AGENT_MOVES) this.#moveAgent(allowed);
      else if (kind > 1 - slotMoves) this.#moveSlots(allowed);
      else if (!fixedRota) this.#moveRota(allowed);
    }
  }

  /** Raises the cost of the hardship and of the violations that have lasted. */
  #endPeriod(): void {
    this.#nextPeriod = this.#work + PRIORITY_PERIOD * this.#agents;
    if (!this.#isLatin && this.#weights.adaptive) {
      const { rise, fall, most } = VIOLATION_FACTOR;
      const violations = this.#rota.violations + this.#groupings[0].violations();
      const factor = this.#violationFactor * (violations > 0 ? rise : 1 / fall);
      this.#violationFactor = clamp(factor, 1, most);
      this.#applyWeights();
      this.#groupings[0].price();
    }
    if (this.#weights.prioritised) for (const grouping of this.#groupings) grouping.prioritise();
  }

  #applyWeights(): void {
    const weights = this.#stageWeights;
    this.#weights = { ...weights, violation: weights.violation * this.#violationFactor };
    for (const grouping of this.#groupings) grouping.weights = this.#weights;
  }

  /** Whether the slots can move, and whether that can make a difference. */
  #slotsMatter(): boolean {
    const { timeline, cake, rules, fixedSlots } = this.#problem;
    if (fixedSlots || timeline.rigid || (rules.fill && this.#maxSpread === 0n)) return false;
    const valuesAreAlike = cake.time.length === 2 && timeline.minSlot === timeline.maxSlot;
    return !valuesAreAlike || hasRulesOnTimes(rules);
  }

  #moveAgent(allowed: number): void {
    const random = this.#random;
    const { agents, groups } = this.#values.shares;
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
    const { violation, share } = this.#weights;
    const violations = rota.violations;
    const leastGain = this.#leastGain(allowed + ROTA_SLACK);
    const drawn = rota.draw(this.#random, this.#memberValues, leastGain, violation / share);
    this.#work += rota.takeWork();
    if (!drawn) return;
    this.#values.tryMove(rota);
    this.#work += WORK.share * rota.size * this.#agents * this.#values.count;
    if (this.#accepts(allowed - violation * (rota.violations - violations))) {
      rota.apply();
      this.#record();
    } else rota.reject();
  }

  #moveSlots(allowed: number): void {
    const agents = this.#agents;
    const rota = this.#rota;
    const slots = this.#slotMoves.propose(this.#slots);
    this.#work += WORK.call;
    if (!slots || (this.#keepsOrder && slots.some(({ column }, s) => column !== s))) return;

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
    const violations = rota.violations;
    // A move that loses may still be the one that brings a slot within opening hours.
    if (violations === 0 && gain < this.#leastGain(left + SLOT_SLACK)) return;

    // Value it for everyone.
    for (const slot of moved) {
      this.#values.trySlot(slot, rota);
      rota.setSlot(slot);
    }
    const shares = agents * this.#problem.cake.layers * this.#values.count;
    this.#work += moved.length * (WORK.call + WORK.slotShare * shares + this.#workOfTimeRules);
    if (!this.#accepts(left - this.#weights.violation * (rota.violations - violations))) {
      for (const { column } of moved) rota.setSlot(this.#slotByColumn[column]);
      return;
    }
    for (const slot of moved) {
      this.#values.acceptSlot(slot);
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
    let gain = this.#values.estimate(slot, this.#rota, this.#groupings[0].members);
    this.#rota.forEachMeeting(slot.column, (group, layer) => {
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
    const { table } = this.#values.utility;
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
      this.#work += WORK.call + (WORK.repair + this.#workOfPricing) * table.agents;
    }

    if (room >= 0) {
      this.#values.commit();
      for (const grouping of groupings) grouping.commit();
      return true;
    }
    this.#values.undo();
    for (let k = 0; k < groupings.length; k++) {
      groupings[k].undo();
      groupings[k].cost = this.#costsBefore[k];
    }
    return false;
  }

  #record(): void {
    this.#work += WORK.record * this.#agents;
    this.incumbent.offer(this.#slots, this.#spread);
  }
}
