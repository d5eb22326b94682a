// Planning again: what an old plan hands on to the new one.
import {
  type AnyPlan,
  type Instance,
  type Interval,
  list,
  option,
  quote,
  range,
  refuse,
} from "@rookcut/common";
import { startingSlots } from "./model/build.ts";
import { CANCELLED, type Draft, membersIn, type Problem } from "./model/problem.ts";
import { FREE, type Rota } from "./model/rules.ts";
import type { AnyPlanOptions } from "./options.ts";
import { carryOverRules } from "./rules/index.ts";
import { writtenNumber } from "./rules/lengths.ts";
import type { Change } from "./rules/rule.ts";

/** An old plan in the terms of the new instance. */
export interface OldPlan {
  readonly slots: readonly Interval[];
  /** Its layers are the new instance's, or `CANCELLED`. */
  readonly rota: Rota;
  /** Each agent's old group, or undefined for a newcomer. */
  readonly groupOf: readonly (number | undefined)[];
}

export function readOldPlan(old: AnyPlan, { layers, agents }: Instance<string>): OldPlan {
  checkShape(old);
  const layerNow = old.instance.layers.map((name) =>
    layers.includes(name) ? layers.indexOf(name) : CANCELLED,
  );
  const groupOf = new Map(old.instance.agents.map(({ name }, i) => [name, old.assignment[i]]));
  if (!agents.some(({ name }) => groupOf.has(name))) {
    refuse(option("keep"), "the old plan has none of these people, who are matched by name");
  }
  return {
    slots: old.slots.map(([from, to]) => [writtenNumber(from), writtenNumber(to)]),
    rota: old.rota.map((row) => row.map((layer) => (layer === null ? FREE : layerNow[layer]))),
    groupOf: agents.map(({ name }) => groupOf.get(name)),
  };
}

/** The options, with the old plan's rules wherever they give none. */
export function withOldRules(old: AnyPlan, change: Change, timeless: boolean): AnyPlanOptions {
  const { instance, options } = change;
  const { groups, agents, time, clock } = old.instance;
  const given = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  const wasPersonal = groups === undefined || groups === agents.length;
  const count =
    options.groups ??
    options.sizes?.length ??
    options.groupNames?.length ??
    (wasPersonal ? instance.agents.length : groups);
  const { sizes, minSlot, maxSlot, meetings, ...rules } = carryOverRules(old.rules ?? {}, change);
  const hours = timeless && clock && time.length === 2 ? time.map(asClockTime) : undefined;
  return {
    ...rules,
    // With none, the default can give way to what has changed.
    meetings: meetings ?? undefined,
    ...(options.length === undefined && { minSlot, maxSlot }),
    ...(count === groups && {
      sizes: sizes ?? undefined,
      groupNames: "groupNames" in old ? old.groupNames : undefined,
    }),
    ...(hours && { from: hours[0], to: hours[1] }),
    groups: count,
    // The old rules already hold whatever of the instance's closed time was left out.
    allTime:
      rules.closed !== undefined &&
      options.closed === undefined &&
      `${instance.closed}` === `${old.instance.closed}`,
    prefer: old.search?.prefer,
    ...given,
  };
}

/** Each agent's old row, cut or padded to the new number of slots. */
export const keptRows = ({ rota, groupOf }: OldPlan, slots: number): Problem["kept"] =>
  groupOf.map((group) => (group === undefined ? undefined : resized(rota[group], slots)));

/** The old timetables, less what is cancelled, as the start of a search. */
export function startFrom(old: OldPlan, problem: Problem, assignment: number[]): Draft {
  const slots = startingSlots(problem);
  const rota = membersIn(assignment, problem.groups).map((members, group) => {
    // Groups keep their numbers, but a person who has her own timetable may have another.
    const source = problem.groups === assignment.length ? old.groupOf[members[0]] : group;
    const row = resized(old.rota[source ?? -1] ?? [], slots.length);
    return row.map((layer) => (layer === CANCELLED ? FREE : layer));
  });
  return { slots, rota, assignments: [assignment] };
}

/** The new groups in an order that gives each the number which most of its members had, as far as sizes allow. */
export function oldOrder(
  { groupOf }: OldPlan,
  { groups, sizes }: Problem,
  assignment: readonly number[],
): number[] {
  const shared = new Int32Array(groups * groups);
  for (const [agent, group] of assignment.entries()) {
    const number = groupOf[agent] ?? groups;
    if (number < groups) shared[number * groups + group]++;
  }
  const order = list(groups, () => -1);
  const numbered = new Set<number>();
  for (const pair of range(shared.length).sort((a, b) => shared[b] - shared[a])) {
    const [number, group] = [Math.floor(pair / groups), pair % groups];
    if (order[number] >= 0 || numbered.has(group) || sizes?.[number] !== sizes?.[group]) continue;
    order[number] = group;
    numbered.add(group);
  }
  return order;
}

const resized = (row: readonly number[], slots: number) =>
  Array.from({ length: slots }, (_, slot) => row[slot] ?? FREE);

function asClockTime(minutes: string): string {
  const ofDay = Number(writtenNumber(`${minutes}`).round()) % 1440;
  return `${Math.floor(ofDay / 60)}:${`${ofDay % 60}`.padStart(2, "0")}`;
}

/** Only what is read here. The old plan need not keep its rules, as after a change by hand. */
function checkShape(old: AnyPlan): void {
  const { format, instance, slots, rota, assignment } = Object(old) as AnyPlan;
  if (format !== "rookcut-plan/1" && format !== "rookcut-plan/2") {
    refuse(option("keep"), `expected a plan, but found ${quote(format ?? old)}`);
  }
  const isIndex = (index: unknown, items: readonly unknown[]) =>
    Number.isInteger(index) && (index as number) in items;
  const isWhole =
    [instance?.layers, instance?.agents, instance?.time, slots, rota, assignment].every(
      Array.isArray,
    ) &&
    instance.agents.every((agent) => typeof agent?.name === "string") &&
    slots.every((slot) => Array.isArray(slot) && slot.length === 2) &&
    rota.every(
      (row) =>
        Array.isArray(row) &&
        row.every((layer) => layer === null || isIndex(layer, instance.layers)),
    ) &&
    assignment.length === instance.agents.length &&
    assignment.every((group) => isIndex(group, rota));
  if (!isWhole)
    refuse(option("keep"), "the old plan's people, slots, rota and groups do not fit together");
}
