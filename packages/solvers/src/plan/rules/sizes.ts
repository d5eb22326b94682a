import { list, sum } from "@rookcut/common";
import { readSizes } from "../../core/options.ts";
import { groupPins, type Pin } from "../model/rules.ts";
import { pins } from "./pins.ts";
import type { Context, Rule } from "./rule.ts";

export const sizes = {
  fields: {
    sizes: {
      topic: "groups",
      kind: "counts",
      label: "Group sizes",
      help: "of group 1, 2, ..., such as 3,2,1",
    },
  },
  read(options, context) {
    const { instance, names } = context;
    const given = readSizes(options.sizes ?? undefined, instance.groups, names.length);
    return (
      given ??
      (options.sizes === undefined ? pinnedSizes(pins.read(options, context), context) : null)
    );
  },
  carryOver(old, { groupOf, options }) {
    // New pins to groups, as from a new table of classes, give the sizes themselves.
    const pinned = Array.isArray(options.pins)
      ? options.pins.filter((pin) => pin?.group != null)
      : [];
    if (pinned.length === groupOf.length) return undefined;
    if (sum(old) === groupOf.length) return old;
    // Each group keeps those who stay, and a newcomer joins the one that has lost the most.
    const losses = [...old];
    for (const group of groupOf) if (group !== undefined) losses[group]--;
    for (const group of groupOf)
      if (group === undefined) losses[losses.indexOf(Math.max(...losses))]--;
    const counts = old.map((size, group) => size - losses[group]);
    return counts.includes(0) ? undefined : counts;
  },
  write: (counts) => counts && [...counts],
  *loosen({ rules }) {
    if (rules.sizes === null || Math.min(...rules.sizes) === Math.max(...rules.sizes)) return;
    yield { rule: "sizes", change: { sizes: null }, disturbance: 7 };
  },
} satisfies Rule<"sizes">;

/**
 * Where pins leave no groups of almost equal size, as for the classes of a school: the sizes that the
 * pins give, with each other person in the group that is then the smallest.
 */
function pinnedSizes(
  all: readonly Pin[],
  { instance: { groups }, names }: Context,
): number[] | null {
  const groupOf = new Map(groupPins(all).map(({ agent, group }) => [agent, group]));
  // A few pins that overfill a group are more likely a mistake than a wish for unequal groups.
  if (2 * groupOf.size <= names.length) return null;
  const counts = list(groups, () => 0);
  for (const group of groupOf.values()) counts[group]++;
  for (let left = names.length - groupOf.size; left > 0; left--)
    counts[counts.indexOf(Math.min(...counts))]++;
  const least = Math.min(...counts);
  return least > 0 && Math.max(...counts) > least + 1 ? counts : null;
}
