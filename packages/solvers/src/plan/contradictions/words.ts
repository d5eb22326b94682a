// Formats the names and numbers in the message of a contradiction.
import { counted, quote, timeFormat } from "@rookcut/common";
import type { Block, Facts } from "./facts.ts";

/** A longer list is cut short, which keeps the message readable but hides some names. */
const MAX_NAMED = 4;

/** `a`, `a and b`, or `a, b, c and 5 more`. */
function listed(items: readonly string[]): string {
  const shown =
    items.length > MAX_NAMED
      ? [...items.slice(0, MAX_NAMED - 1), `${items.length - MAX_NAMED + 1} more`]
      : items;
  return shown.length < 2 ? `${shown}` : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export const named = (names: readonly string[], indices: readonly number[]) =>
  listed(indices.map((index) => quote(names[index])));

export const people = (count: number) => counted(count, "person", "people");

export const times = (count: number) => ["never", "once", "twice"][count] ?? `${count} times`;

/** `only 2 places`, or `no places`. */
export const only = (count: number, one: string, many = `${one}s`) =>
  count === 0 ? `no ${many}` : `only ${counted(count, one, many)}`;

/** `period 2`, with its clock times if they are settled. */
export function period({ clock, slotsAreFixed, times }: Facts, slot: number): string {
  const when = clock && slotsAreFixed && times[slot]?.map(timeFormat(clock));
  return `period ${slot + 1}${when ? ` (${when.join(" to ")})` : ""}`;
}

export const periods = (facts: Facts, slots: readonly number[]) =>
  slots.length === 1 ? period(facts, slots[0]) : `periods ${listed(slots.map((s) => `${s + 1}`))}`;

/** Names a person or a group. A group that has no name is called after its members. */
export function blockName({ agentNames, groupNames }: Facts, { agents, group }: Block): string {
  if (group !== undefined && groupNames) return quote(groupNames[group]);
  return `${agents.length > 1 ? "the group of " : ""}${named(agentNames, agents)}`;
}

export function blockNames(facts: Facts, blocks: readonly Block[]): string {
  if (facts.groupNames && facts.members)
    return listed(blocks.map((block) => blockName(facts, block)));
  const agents = blocks.flatMap((block) => block.agents).sort((a, b) => a - b);
  return named(facts.agentNames, agents);
}

/** `each person` or `each group`. */
export const everyone = ({ groups, people }: Facts) =>
  groups === people ? "each person" : "each group";
