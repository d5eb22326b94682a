// Derives what holds in every plan that keeps the rules. A meeting has the index `slot * layers +
// layer`.
import { type Clock, type Interval, list, range, sum } from "@rookcut/common";
import { sizeBounds } from "../../core/assignment/flow.ts";
import type { Exclusion, LayerPin, Rules } from "../model/rules.ts";
import { Hours, type Times } from "./hours.ts";

/** The rules to check, with the names that a message needs. */
export interface Situation extends Times {
  readonly groups: number;
  /** Each group's agents, or undefined if the groups are yet to be formed. */
  readonly members?: readonly (readonly number[])[];
  readonly agentNames: readonly string[];
  readonly layerNames: readonly string[];
  readonly groupNames?: readonly string[];
  readonly clock?: Clock;
  /** The layers whose `max` comes from the option `capacity`. */
  readonly fromCapacity?: readonly number[];
}

/** Rules that no plan keeps. */
export interface Contradiction {
  /** Names the argument that failed, so that a remedy can be seen to have answered it. */
  readonly argument: string;
  readonly options: readonly (keyof Rules | "groups")[];
  readonly cause: string;
  /** A remedy should change only these layers and agents. By default it may change all. */
  readonly layers?: readonly number[];
  readonly agents?: readonly number[];
}

/** People who are known to share a group. */
export interface Block {
  readonly agents: readonly number[];
  /** Its group, if the groups are formed. */
  readonly group: number | undefined;
  /** The bounds on the size of its group. */
  readonly size: readonly [least: number, most: number];
  readonly cannot: readonly Exclusion[];
  readonly pins: readonly LayerPin[];
}

/** Blocks that the rules treat alike. */
export interface Kind {
  readonly blocks: Block[];
  /** For each meeting, whether it is still possible. */
  readonly allowed: Uint8Array;
}

export interface Facts extends Omit<Situation, "slots"> {
  readonly times: readonly Interval[];
  readonly hours: Hours;
  readonly slots: number;
  readonly layers: number;
  readonly people: number;
  readonly kinds: readonly Kind[];
  /** The bounds on each group's size. */
  readonly sizes: readonly [least: readonly number[], most: readonly number[]];
  /** The bounds on a group's meetings. */
  readonly least: number;
  readonly most: number;
  /** For each meeting: whether the hours allow it, and how many people could come. */
  readonly open: readonly boolean[];
  readonly able: readonly number[];
  /** For each meeting, whether somebody must have it. */
  readonly needed: readonly boolean[];
  /** For each layer, the most slots in which it can run. */
  readonly runs: readonly number[];
}

export function factsOf(situation: Situation): Facts {
  const { rules, groups, members } = situation;
  const { activities, meetings } = rules;
  const [slots, layers] = [situation.slots.length, activities.length];
  const people = situation.agentNames.length;
  const hours = new Hours(situation);
  const known = members?.map((agents) => agents.length);
  const sizes = sizeBounds(people, groups, known ?? rules.sizes ?? undefined);
  const byMeeting = <T>(fact: (slot: number, layer: number, meeting: number) => T) =>
    list(slots * layers, (k) => fact(Math.floor(k / layers), k % layers, k));

  // Find the meetings that each kind may have, and count who could come to each.
  const open = byMeeting((s, layer) => hours.mayHold(s, activities[layer].open));
  const kinds = byKind(blocksOf(situation, sizes)).map((blocks) => ({
    blocks,
    allowed: allowedFor(blocks[0], rules, hours, open),
  }));
  const able = byMeeting(() => 0);
  for (const kind of kinds) {
    const count = headCount(kind);
    for (let k = 0; k < able.length; k++) able[k] += count * kind.allowed[k];
  }

  // Rule out the meetings that cannot reach their minimum.
  for (let k = 0; k < able.length; k++) {
    if (able[k] < (activities[k % layers].min ?? 0)) for (const kind of kinds) kind.allowed[k] = 0;
  }

  // Find the meetings that must take place.
  const allRun = !meetings && groups >= layers && activities.every(({ max }) => max === null);
  const needed = byMeeting(
    (s, layer) =>
      allRun || (activities[layer].required && hours.mustHold(s, activities[layer].open)),
  );
  for (const pin of rules.pins) {
    if ("layer" in pin && pin.slot !== null && pin.slot < slots) {
      needed[pin.slot * layers + pin.layer] = true;
    }
  }

  // Bound each layer's runs, and each group's meetings.
  const runs = activities.map((activity, layer) => {
    const possible = range(slots).filter((s) => able[s * layers + layer] >= (activity.min || 1));
    return Math.min(activity.runs ?? slots, possible.length, hours.mostSlots(activity.open));
  });
  const [least, most] = meetings ?? [groups <= layers ? slots : 0, slots];
  const counts = { slots, layers, people, sizes, least, most };
  return {
    ...situation,
    ...counts,
    times: situation.slots,
    hours,
    kinds,
    open,
    able,
    needed,
    runs,
  };
}

export const headCount = ({ blocks }: Kind) => sum(blocks.map(({ agents }) => agents.length));

/** Whether some group of such a size can have the layer. */
export function suits([least, most]: Block["size"], { activities }: Rules, layer: number): boolean {
  const { min, max, runs } = activities[layer];
  return runs !== 0 && (max === null ? most >= (min ?? 0) : Math.max(least, min ?? 0) <= max);
}

/** Marks the meetings that the hours, the block's size, `cannot` and its pins leave possible. */
function allowedFor(block: Block, rules: Rules, hours: Hours, open: readonly boolean[]) {
  const layers = rules.activities.length;
  const allowed = new Uint8Array(open.length);
  for (const [layer, activity] of rules.activities.entries()) {
    const exclusions = block.cannot.filter((exclusion) => (exclusion.layer ?? layer) === layer);
    if (!suits(block.size, rules, layer) || exclusions.some(({ time }) => time === null)) continue;
    const avoided = exclusions.map(({ time }) => time as Interval);
    for (let s = 0, k = layer; k < open.length; s++, k += layers) {
      allowed[k] = +(
        open[k] &&
        (exclusions.length === 0 || hours.mayHold(s, activity.open, avoided))
      );
    }
  }
  for (const { layer, slot } of block.pins) {
    if (slot === null) continue;
    allowed.fill(0, slot * layers, slot * layers + layer);
    allowed.fill(0, slot * layers + layer + 1, (slot + 1) * layers);
  }
  return allowed;
}

function blocksOf(situation: Situation, [least, most]: Facts["sizes"]): Block[] {
  const { rules, members, agentNames } = situation;
  const sets = members ?? joinedAgents(rules, agentNames.length);
  const [smallest, largest] = [Math.min(...least), Math.max(...most)];
  const blocks = sets.map((agents, g) => ({
    agents,
    group: members && g,
    size: [Math.max(agents.length, smallest), members ? agents.length : largest] as const,
    cannot: [] as Exclusion[],
    pins: [] as LayerPin[],
  }));
  const blockOf = new Map(blocks.flatMap((block) => block.agents.map((i) => [i, block] as const)));
  for (const exclusion of rules.cannot) blockOf.get(exclusion.agent)?.cannot.push(exclusion);
  for (const pin of rules.pins) if ("layer" in pin) blockOf.get(pin.agent)?.pins.push(pin);
  return blocks;
}

/** The sets of agents that `together` and the pins to groups join. */
function joinedAgents({ together, pins }: Rules, people: number): number[][] {
  const inGroup = new Map<number, number[]>();
  for (const pin of pins) {
    if ("group" in pin) inGroup.set(pin.group, [...(inGroup.get(pin.group) ?? []), pin.agent]);
  }
  const setOf = list(people, (i) => [i]);
  for (const [first, ...others] of [...together, ...inGroup.values()]) {
    for (const other of others) {
      const [set, joining] = [setOf[first], setOf[other]];
      if (set === joining) continue;
      set.push(...joining);
      for (const i of joining) setOf[i] = set;
    }
  }
  return [...new Set(setOf)];
}

/** Sorts the blocks into kinds, so that each check runs once for a kind. */
function byKind(blocks: readonly Block[]): Block[][] {
  const kinds = new Map<string, Block[]>();
  for (const block of blocks) {
    const cannot = block.cannot.map(({ layer, time }) => `${layer} ${time}`);
    const pins = block.pins.map(({ layer, slot }) => `${layer} ${slot}`);
    const key = `${block.size};${cannot};${pins}`;
    const kind = kinds.get(key);
    if (kind) kind.push(block);
    else kinds.set(key, [block]);
  }
  return [...kinds.values()];
}

/** The slots, and the layers, in which a kind still has a possible meeting. */
export const slotsFor = ({ slots, layers }: Facts, { allowed }: Pick<Kind, "allowed">) =>
  range(slots).filter((s) => allowed.subarray(s * layers, (s + 1) * layers).includes(1));

export const layersFor = ({ slots, layers }: Facts, { allowed }: Pick<Kind, "allowed">) =>
  range(layers).filter((layer) => range(slots).some((s) => allowed[s * layers + layer]));

/** The first contradiction that a check finds in any of the items. */
export function firstContradiction<T>(
  items: Iterable<T>,
  check: (item: T) => Contradiction | undefined,
) {
  for (const item of items) {
    const contradiction = check(item);
    if (contradiction) return contradiction;
  }
  return undefined;
}
