// The rules of a plan as the searches see them: checked, with indices in place of names.
import { contains, type Interval, list, overlap, type PlanRules, Rational } from "@rookcut/common";

/** Null is no rule. Each key has a file in ../rules that reads and writes it. */
export interface Rules {
  readonly slots: number;
  readonly minSlot: Rational | null;
  readonly maxSlot: Rational | null;
  readonly step: Rational | null;
  readonly break: Rational;
  readonly fill: boolean;
  /** In order, and within the span. */
  readonly closed: readonly Interval[];
  readonly sizes: readonly number[] | null;
  readonly together: readonly (readonly number[])[];
  readonly apart: readonly (readonly number[])[];
  /** One for each layer. */
  readonly activities: readonly Activity[];
  /** The bounds on a group's meetings. If null, each slot has min(groups, layers) meetings. */
  readonly meetings: readonly [least: number, most: number] | null;
  /** How often a group may have one layer. */
  readonly repeats: number;
  readonly cannot: readonly Exclusion[];
  readonly pins: readonly Pin[];
}

export interface Activity {
  /** The most people in one slot. If null, it takes one group at a time, of any size. */
  readonly max: number | null;
  /** The least people in a slot in which it runs. */
  readonly min: number | null;
  /** Its opening hours, in order and with those that touch joined. */
  readonly open: readonly Interval[] | null;
  /** The most slots in which it runs. */
  readonly runs: number | null;
  /** Whether it runs in every slot that lies within its hours. */
  readonly required: boolean;
}

export const UNLIMITED: Activity = {
  max: null,
  min: null,
  open: null,
  runs: null,
  required: false,
};

/** The agent has no meeting of this layer at this time. Null is any layer, or any time. */
export interface Exclusion {
  readonly agent: number;
  readonly layer: number | null;
  readonly time: Interval | null;
}

export type Pin = LayerPin | GroupPin;

/** The agent has this layer: in this slot, or with null in any. */
export interface LayerPin {
  readonly agent: number;
  readonly layer: number;
  readonly slot: number | null;
}

interface GroupPin {
  readonly agent: number;
  readonly group: number;
}

export const isOpen = ({ open }: Activity, slot: Interval) =>
  open === null || open.some((hours) => contains(hours, slot));

export const forbids = ({ layer, time }: Exclusion, meetingLayer: number, slot: Interval) =>
  (layer === null || layer === meetingLayer) && (time === null || overlap(time, slot));

/** `rota[group][slot]` is a layer, or `FREE`. */
export type Rota = readonly (readonly number[])[];

export const FREE = -1;

/** The rules that ask as little as possible, but for the number of slots. */
export const noRules = (layers: number): Omit<Rules, "slots"> => ({
  minSlot: null,
  maxSlot: null,
  step: null,
  break: Rational.ZERO,
  fill: false,
  closed: [],
  sizes: null,
  together: [],
  apart: [],
  activities: list(layers, () => UNLIMITED),
  meetings: null,
  repeats: 1,
  cannot: [],
  pins: [],
});

type FurtherRules = Omit<Rules, keyof PlanRules>;

/** For each rule that `rookcut-plan/1` lacks: whether a value of it asks for nothing. */
const IS_ABSENT: { [Key in keyof FurtherRules]: (rule: FurtherRules[Key]) => boolean } = {
  activities: (activities) => activities.every(isUnlimited),
  meetings: (meetings) => meetings === null,
  repeats: (repeats) => repeats === 1,
  cannot: ({ length }) => length === 0,
  pins: ({ length }) => length === 0,
};

const isAbsent = <Key extends keyof FurtherRules>(key: Key, rule: FurtherRules[Key] | undefined) =>
  rule === undefined || IS_ABSENT[key](rule);

/**
 * Whether the rules are those of `rookcut-plan/1`. Every rota is then a part of a Latin square, and
 * any agent may have any timetable.
 */
export const areLatin = (rules: Partial<FurtherRules>) =>
  (Object.keys(IS_ABSENT) as (keyof FurtherRules)[]).every((key) => isAbsent(key, rules[key]));

export const isUnlimited = ({ max, min, open, runs, required }: Activity) =>
  max === null && min === null && open === null && runs === null && !required;

/** Whether it matters to a rule at what times the slots are. */
export const hasRulesOnTimes = ({ activities, cannot }: Rules) =>
  activities.some(({ open }) => open !== null) || cannot.some(({ time }) => time !== null);

export const breaks = (exclusion: Exclusion, row: readonly number[], slots: readonly Interval[]) =>
  row.some((layer, slot) => layer !== FREE && forbids(exclusion, layer, slots[slot]));

export const groupPins = (pins: readonly Pin[]) => pins.filter((pin) => "group" in pin);

export const layerPins = (pins: readonly Pin[]) => pins.filter((pin) => "layer" in pin);
