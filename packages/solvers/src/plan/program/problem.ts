// Turns the task into tables of integers. A meeting has the index `slot * layers + layer`. A
// timetable is one group's row of the rota, with a layer or FREE for each slot.
import { type Interval, list, range, sum, withinLimit } from "@rookcut/common";
import type { Cake, Measure } from "../../core/cake/cake.ts";
import type { Budget } from "../../core/run/budget.ts";
import { type Activity, FREE, forbids, isOpen, type Rota, type Rules } from "../model/rules.ts";
import { type Points, pointsReader } from "./points.ts";

export interface RotaTask {
  readonly cake: Cake;
  readonly rules: Rules;
  readonly slots: readonly Interval[];
  /** Each group's agents. They already keep the sizes, the ties and the pins to groups. */
  readonly members: readonly (readonly number[])[];
  /** Each agent's old timetable, or undefined for a newcomer. A cancelled layer is −2. */
  readonly kept?: readonly (readonly number[] | undefined)[];
  /** A rota to improve. It is ignored if it breaks a rule. */
  readonly start?: Rota;
  readonly effort: number;
  readonly seed: number;
  readonly budget: Budget;
}

/** The most people × activities × slots. */
export const MAX_MEETINGS = 6_000_000;

export interface RotaProblem {
  readonly layers: number;
  readonly slots: number;
  readonly groups: readonly Group[];
  readonly places: readonly Places[];
  /** The bounds on a group's meetings. */
  readonly least: number;
  readonly most: number;
  /** How many meetings each slot must have, if that is a rule. */
  readonly perSlot: number | null;
  readonly repeats: number;
  /** How many people have an old timetable. */
  readonly oldTimetables: number;
  /**
   * The mean, over the people, of the share that matters most to each. It sets the scale of costs.
   */
  readonly typicalShare: number;
  /** The most unwanted time that a meeting gives one person. */
  readonly mostUnwanted: number;
  /** Whether no value was rounded. */
  readonly exact: boolean;
}

/** A layer's bounds on its load in a slot in which it runs. */
export interface Places {
  /** Whether its load counts people. If not, it counts groups. */
  readonly countsPeople: boolean;
  readonly min: number;
  readonly max: number;
  readonly runs: number;
  /** For each slot, whether it may run, and whether it must. */
  readonly open: readonly boolean[];
  readonly required: readonly boolean[];
}

export interface Group {
  readonly size: number;
  /**
   * For each meeting: whether the group may have it, and the members' sums of unwanted time and
   * share.
   */
  readonly allowed: Uint8Array;
  readonly unwanted: Int32Array | Float64Array;
  readonly share: Float64Array;
  /** The members who value something. */
  readonly people: readonly Pick<Points, "points" | "worth">[];
  /** The layers that it must have, in this slot or with null in any. */
  readonly pins: readonly { readonly layer: number; readonly slot: number | null }[];
  /** The old timetables of the members who have one. */
  readonly oldTimetables: readonly (readonly number[])[];
}

export const loadOf = ({ size }: Group, { countsPeople }: Places) => (countsPeople ? size : 1);

/** A share may exceed a whole number of points by this much, through rounding alone. */
const POINT_TOLERANCE = 1e-6;

/** The fewest points that give a person this share. */
export const pointsFor = (share: number, worth: number) =>
  Math.ceil(share / worth - POINT_TOLERANCE);

export function rotaProblemOf({
  cake,
  rules,
  slots,
  members,
  kept,
  budget,
}: RotaTask): RotaProblem {
  const { layers, measures } = cake;
  const meetings = layers * slots.length;
  withinLimit("plan", measures.length * meetings, "people × activities × slots", MAX_MEETINGS);
  const open = rules.activities.map((activity) => slots.map((slot) => isOpen(activity, slot)));
  const readPoints = pointsReader(cake, slots);
  const cannot = byAgent(rules.cannot, measures.length);
  const pins = byAgent(
    rules.pins.filter((pin) => "layer" in pin),
    measures.length,
  );
  let exact = true;

  const groups = members.map((agents): Group => {
    budget.stopIfLate();
    // Allow the meetings that are open and can hold the group.
    const allowed = new Uint8Array(meetings);
    for (const [layer, activity] of rules.activities.entries()) {
      if (!takes(activity, agents.length)) continue;
      for (let s = 0; s < slots.length; s++) allowed[s * layers + layer] = +open[layer][s];
    }
    // Remove those that a member cannot attend.
    for (const exclusion of agents.flatMap((i) => cannot[i])) {
      for (const [s, slot] of slots.entries()) {
        const { layer } = exclusion;
        if (!forbids(exclusion, layer ?? 0, slot)) continue;
        allowed.fill(0, s * layers + (layer ?? 0), s * layers + (layer ?? layers - 1) + 1);
      }
    }
    // Remove those that would take the slot of a pinned meeting.
    const groupPins = agents.flatMap((i) => pins[i]).map(({ layer, slot }) => ({ layer, slot }));
    for (const { layer, slot } of groupPins) {
      if (slot === null) continue;
      for (const other of range(layers)) if (other !== layer) allowed[slot * layers + other] = 0;
    }
    // Read and add up the members' values.
    const values = agents.map((i) => readPoints(measures[i] as Measure));
    exact &&= values.every((each) => each.exact);
    return {
      size: agents.length,
      allowed,
      ...sumsOf(values, meetings),
      people: values.filter(({ unwanted }) => unwanted),
      pins: groupPins,
      oldTimetables: agents.flatMap((i) => (kept?.[i] ? [kept[i]] : [])),
    };
  });

  // Without `meetings`, every group meets in every slot. If there are more groups than layers,
  // every layer runs in every slot instead.
  const [least, most] = rules.meetings ?? [groups.length <= layers ? slots.length : 0, Infinity];
  return {
    layers,
    slots: slots.length,
    groups,
    places: rules.activities.map(({ max, min, runs, required }, layer) => ({
      countsPeople: max !== null,
      min: max === null ? 1 : Math.max(min ?? 1, 1),
      max: Math.min(max ?? 1, measures.length),
      runs: Math.min(runs ?? Infinity, slots.length),
      open: open[layer],
      required: open[layer].map((isOpen) => required && isOpen),
    })),
    least,
    most: Math.min(most, slots.length, layers * rules.repeats),
    perSlot: rules.meetings || groups.length <= layers ? null : layers,
    repeats: Math.min(rules.repeats, slots.length),
    mostUnwanted: Math.max(1, ...groups.map(({ unwanted, size }) => largestIn(unwanted) / size)),
    oldTimetables: sum(groups.map(({ oldTimetables }) => oldTimetables.length)),
    typicalShare: sum(groups.map(({ share }) => largestIn(share))) / measures.length || 1,
    exact,
  };
}

function largestIn(numbers: Float64Array | Int32Array): number {
  let largest = 0;
  for (let k = 0; k < numbers.length; k++) largest = Math.max(largest, Math.abs(numbers[k]));
  return largest;
}

/** Whether a group of this size can ever have the activity. */
function takes({ min, max, runs }: Activity, size: number): boolean {
  return runs !== 0 && (max === null ? size >= (min ?? 0) : size <= max && (min ?? 0) <= max);
}

function byAgent<T extends { agent: number }>(entries: readonly T[], agents: number): T[][] {
  const lists = list(agents, (): T[] => []);
  for (const entry of entries) lists[entry.agent].push(entry);
  return lists;
}

function sumsOf(values: readonly Points[], meetings: number): Pick<Group, "share" | "unwanted"> {
  const share = new Float64Array(meetings);
  for (const { points, worth } of values) {
    for (let k = 0; k < meetings; k++) share[k] += points[k] * worth;
  }
  if (values.length === 1) {
    return { share, unwanted: values[0].unwanted ?? new Int32Array(meetings) };
  }
  const unwanted = new Float64Array(meetings);
  for (const person of values) {
    for (let k = 0; person.unwanted && k < meetings; k++) unwanted[k] += person.unwanted[k];
  }
  return { share, unwanted };
}

/** The sum of a table's entries for the meetings of one timetable. */
export function sumOver(timetable: readonly number[], table: ArrayLike<number>): number {
  const layers = table.length / timetable.length;
  let total = 0;
  for (let s = 0; s < timetable.length; s++)
    if (timetable[s] !== FREE) total += table[s * layers + timetable[s]];
  return total;
}
