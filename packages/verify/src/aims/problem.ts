// What the checker of bounds on the aims is written for: one person in each group, and given slots.
// It sees a plan only through these tables. A rule that it passed over could allow more plans than
// the tables do, and a false bound would then hold.
import { appraiser } from "../fairness/appraise.ts";
import { overlap } from "../plan/forbidden.ts";
import type { Plan } from "../plan/read.ts";
import { onlyRules } from "../plan/rule-keys.ts";
import { UnwantedTime, valuesNothing } from "../plan/unwanted.ts";
import { refuse } from "../read/errors.ts";
import { type Interval, indexAround } from "../read/intervals.ts";
import { withinLimit } from "../read/limits.ts";
import { distance, fraction } from "../read/numbers.ts";
import type { Values } from "../read/values.ts";

/** A meeting has the index `slot * layers + layer`. */
export interface AimProblem {
  readonly agents: number;
  readonly layers: number;
  readonly slots: number;
  /** The bounds on a person's meetings, in all and of one layer. */
  readonly least: bigint;
  readonly most: bigint;
  readonly repeats: bigint;
  readonly activities: readonly Places[];
  /** So many ticks make one unit of time, and the longest slot has so many, or else 1. */
  readonly ticks: bigint;
  readonly longestSlot: bigint;
  /** Whether the rules allow no other slots. */
  readonly slotsAreForced: boolean;
  person(agent: number): Person;
}

/** In a slot, a layer has nobody or from `min` to `max` people. */
export interface Places {
  readonly min: bigint;
  readonly max: bigint;
  readonly runs: number;
  /** By slot. */
  readonly open: readonly boolean[];
  readonly required: boolean;
}

export interface Person {
  /** By meeting: her share times `scale`, her unwanted ticks, and whether she may have it. */
  readonly worth: readonly bigint[];
  readonly unwanted: readonly bigint[];
  readonly allowed: Uint8Array;
  /** Positive. */
  readonly scale: bigint;
  readonly valuesNothing: boolean;
  /** The slots in which she must meet, and the layers that she must have. */
  readonly pinnedSlots: ReadonlySet<number>;
  readonly pinnedLayers: ReadonlySet<number>;
}

const MOST_MEETINGS = 6_000_000;

/** The tables below keep these rules. */
const TABLED = ["activities", "meetings", "repeats", "cannot", "pins"] as const;
/** These only say which slots may be chosen, and the bounds speak of the plan's own. */
const ABOUT_SLOTS = ["slots", "minSlot", "maxSlot", "step", "break", "fill", "closed"] as const;
/** With one person in each group, these can only forbid plans, so a bound without them holds with them. */
const ONLY_FORBID = ["together", "apart"] as const;

/** Refuses a plan that the checker was not written for. */
export function aimProblem(plan: Plan): AimProblem {
  const { instance, groups, rules, slots, workload } = plan;
  const [agents, layers] = [instance.agents.length, instance.layers.length];
  if (groups !== agents)
    refuse("aimBounds", "no bound can be checked unless each person is a group");
  const { sizes } = onlyRules(
    plan,
    [...TABLED, ...ABOUT_SLOTS, ...ONLY_FORBID, "sizes"],
    "aimBounds",
  );
  if (sizes?.some((size) => size !== 1))
    refuse("aimBounds", "no bound can be checked under these rules.sizes");
  workload.checkKnives("aimBounds", plan.open.length);
  const count = agents * layers * slots.length;
  withinLimit("aimBounds", count, "people × activities × slots", MOST_MEETINGS);

  const meetings = slots.flatMap((interval, slot) =>
    instance.layers.map((_, layer) => ({ slot, layer, interval })),
  );
  const appraise = appraiser(
    plan,
    meetings.map((meeting) => [meeting]),
  );
  const unwanted = new UnwantedTime(plan);
  const { ticks } = unwanted;
  workload.check("aimBounds", count, ticks);
  const lengths = slots.map((slot) => distance(...slot)).map(({ n, d }) => n * (ticks / d));
  const activities = instance.layers.map((_, layer) => placesOf(plan, layer));
  const limitsOf = personalLimits(plan, activities);
  // With no rule, a slot has min(q, m) entries. If that is not everyone, it only forbids plans.
  const [least, most] = rules.meetings ?? [agents <= layers ? slots.length : 0, slots.length];
  return {
    agents,
    layers,
    slots: slots.length,
    least: BigInt(least),
    most: BigInt(Math.min(most, slots.length)),
    repeats: BigInt(Math.min(rules.repeats, slots.length)),
    activities,
    ticks,
    longestSlot: lengths.reduce((a, b) => (b > a ? b : a), 1n),
    slotsAreForced: slotsAreForced(plan),
    person(agent) {
      const values = instance.agents[agent].values as Values;
      const { worth, scale } = appraise(values);
      workload.check("aimBounds", count, scale);
      const isLeftOut = valuesNothing(values);
      return {
        worth,
        unwanted: meetings.map((meeting) => (isLeftOut ? 0n : unwanted.in(values, meeting))),
        scale: scale || 1n,
        valuesNothing: isLeftOut,
        ...limitsOf(agent),
      };
    },
  };
}

/** A layer with no `max` takes one group at a time, which is one person. */
function placesOf({ instance, rules, slots }: Plan, layer: number): Places {
  const activity = rules.activities.get(layer);
  const min = Math.max(activity?.min ?? 1, 1);
  const max = Math.min(activity?.max ?? 1, instance.agents.length);
  const runs = activity?.runs ?? slots.length;
  const hours = activity?.open;
  return {
    min: BigInt(min),
    max: BigInt(max),
    runs,
    open: slots.map((slot) => min <= max && runs > 0 && (!hours || indexAround(hours, slot) >= 0)),
    required: activity?.required ?? false,
  };
}

/** What `open`, `cannot` and `pins` leave to each person. A pin to a group only names her group. */
function personalLimits({ instance, rules, slots }: Plan, activities: readonly Places[]) {
  const layers = activities.length;
  const byAgent = <T extends { agent: number }>(entries: readonly T[]) => {
    const lists = instance.agents.map((): T[] => []);
    for (const entry of entries) lists[entry.agent].push(entry);
    return lists;
  };
  const [cannot, pins] = [
    byAgent(rules.cannot),
    byAgent(rules.pins.filter((pin) => "layer" in pin)),
  ];
  const open = Uint8Array.from(
    slots.flatMap((_, s) => activities.map(({ open }) => Number(open[s]))),
  );
  const known = new Map<Interval | null, number[]>();
  const slotsDuring = (time: Interval | null) => {
    const during =
      known.get(time) ?? [...slots.keys()].filter((s) => !time || overlap(slots[s], time));
    known.set(time, during);
    return during;
  };

  return (agent: number) => {
    const allowed = open.slice();
    for (const { layer, time } of cannot[agent]) {
      for (const s of slotsDuring(time)) {
        if (layer === null) allowed.fill(0, s * layers, (s + 1) * layers);
        else allowed[s * layers + layer] = 0;
      }
    }
    const [pinnedSlots, pinnedLayers] = [new Set<number>(), new Set<number>()];
    for (const { layer, slot } of pins[agent]) {
      pinnedLayers.add(layer);
      if (slot === null) continue;
      pinnedSlots.add(slot);
      allowed.fill(0, slot * layers, slot * layers + layer);
      allowed.fill(0, slot * layers + layer + 1, (slot + 1) * layers);
    }
    return { allowed, pinnedSlots, pinnedLayers };
  };
}

/**
 * Whether the shortest slots, with the breaks between them, just fill the open time. Each stretch
 * must then be filled exactly, which fixes how many slots it has and where they lie.
 */
function slotsAreForced({ rules, open }: Plan): boolean {
  if (!rules.minSlot?.gt(0)) return false;
  const period = rules.minSlot.add(rules.break);
  // A stretch that just holds j slots is j periods long, less one break.
  const counts = open.map((stretch) =>
    distance(...stretch)
      .add(rules.break)
      .div(period),
  );
  if (counts.some(({ d }) => d !== 1n)) return false;
  return counts.reduce((a, b) => a.add(b), fraction(0n)).equals(rules.slots);
}
