// Finds contradictions by counting places and people: in one layer, in one slot, and in the whole
// plan.
import { counted, list, quote, range, sum } from "@rookcut/common";
import { type Contradiction, type Facts, firstContradiction, slotsFor } from "./facts.ts";
import { ableIn, type Tally } from "./tally.ts";
import { blockNames, named, only, people, period, periods, times } from "./words.ts";

export function contradictionInCounts(facts: Facts, tally: Tally): Contradiction | undefined {
  // No meeting has more than its places, or more than those who can come.
  const maxLoads = list(facts.open.length, (k) =>
    Math.min(tally.max[k % facts.layers], ableIn(tally, k)),
  );
  return (
    firstContradiction(range(facts.slots), (slot) => tooFewEntries(facts, tally, maxLoads, slot)) ??
    firstContradiction(range(facts.layers), (layer) => contradictionInLayer(facts, tally, layer)) ??
    firstContradiction(range(facts.layers), (layer) => tooManyPins(facts, tally, layer)) ??
    firstContradiction(range(facts.slots), (slot) =>
      contradictionInSlot(facts, tally, maxLoads, slot),
    ) ??
    contradictionInPlan(facts, tally, maxLoads)
  );
}

const inSlot = <T>({ layers }: Facts, table: readonly T[], slot: number) =>
  table.slice(slot * layers, (slot + 1) * layers);

const inLayer = <T>({ slots, layers }: Facts, table: readonly T[], layer: number) =>
  list(slots, (s) => table[s * layers + layer]);

/** The indices of the items that are neither 0 nor false. */
const nonzero = <T>(items: readonly T[]) => range(items.length).filter((k) => items[k]);

const countsGroups = (facts: Facts, tally: Tally) => tally.total === facts.groups;

/** With no rule on meetings, each slot has as many as there are groups or layers. */
function tooFewEntries(facts: Facts, tally: Tally, maxLoads: number[], slot: number) {
  const { rules, groups, layers, layerNames } = facts;
  if (rules.meetings || !countsGroups(facts, tally)) return undefined;
  const slotMaxLoads = inSlot(facts, maxLoads, slot);
  const entries = Math.min(groups, layers);
  if (sum(slotMaxLoads) >= entries) return undefined;
  const closed = range(layers).filter((layer) => slotMaxLoads[layer] === 0);
  const why = closed.length > 0 ? `, since nobody can have ${named(layerNames, closed)} then` : "";
  return {
    argument: "entries",
    options: ["activities", "meetings"],
    cause: `each period needs ${counted(entries, "meeting")}, but ${period(facts, slot)} has room for ${sum(slotMaxLoads) ? `only ${sum(slotMaxLoads)}` : "none"}${why}`,
    layers: closed,
  } satisfies Contradiction;
}

/** Checks that a layer can run in all the slots in which it must. */
function contradictionInLayer(
  facts: Facts,
  tally: Tally,
  layer: number,
): Contradiction | undefined {
  const { rules, layerNames, able, layers, runs, most } = facts;
  const activity = rules.activities[layer];
  const needed = nonzero(inLayer(facts, facts.needed, layer));
  if (needed.length === 0) return undefined;
  const name = quote(layerNames[layer]);
  const contradiction = (cause: string, ...options: Contradiction["options"]): Contradiction => ({
    argument: "required",
    options: ["activities", ...options],
    cause,
    layers: [layer],
  });
  const fewest = activity.min || 1;
  const must = `${name} must run in ${needed.length > 2 ? `${needed.length} periods` : periods(facts, needed)}`;
  const forced: Contradiction["options"] = activity.required
    ? []
    : rules.meetings
      ? ["pins"]
      : ["meetings"];

  // Check the layer's limits against each other, its hours and those who can come.
  if (activity.max !== null && activity.max < fewest) {
    return contradiction(
      `${must} with at least ${people(fewest)}, but has ${only(activity.max, "place")}`,
    );
  }
  if (needed.length > (activity.runs ?? Infinity)) {
    const limit = activity.runs ? `run only ${times(activity.runs)}` : "never run";
    return contradiction(`${must}, but may ${limit}`, ...forced);
  }
  const short = needed.find((s) => able[s * layers + layer] < fewest);
  if (short !== undefined) {
    const count = able[short * layers + layer];
    const cause = `${name} needs ${people(fewest)} in ${period(facts, short)}, but ${count ? `only ${count}` : "nobody"} can take it then`;
    return contradiction(cause, ...(rules.cannot.length > 0 ? (["cannot"] as const) : []));
  }
  if (needed.length > runs[layer]) {
    return contradiction(
      `${must}, but its hours have room for ${only(runs[layer], "period")}`,
      ...forced,
    );
  }
  if (tally.min[layer] > tally.max[layer]) {
    return contradiction(
      `${must}, but no whole groups add up to between ${fewest} and ${people(activity.max ?? fewest)}`,
      "groups",
    );
  }

  // Check that those who can take the layer are enough for all its required runs.
  const takers = tally.kinds.filter(({ allowed }) =>
    needed.some((s) => allowed[s * layers + layer]),
  );
  const count = sum(takers.map((kind) => kind.count));
  const often = Math.min(rules.repeats, most);
  if (count * often >= needed.length * tally.min[layer]) return undefined;
  return contradiction(
    `${name} needs ${tally.amount(tally.min[layer])} in each of ${counted(needed.length, "period")}, which is ${needed.length * tally.min[layer]} in all, but ${tally.amount(count)}, taking it ${times(often)}, can fill only ${count * often}`,
    often < rules.repeats ? "meetings" : "repeats",
  );
}

/** Checks that a layer has places for all who are pinned to it, in each slot and in all. */
function tooManyPins(facts: Facts, tally: Tally, layer: number): Contradiction | undefined {
  const places = tally.max[layer];
  return firstContradiction([...range(facts.slots), null], (slot) => {
    const pinned = tally.kinds.filter(({ blocks }) =>
      blocks[0]?.pins.some((pin) => pin.layer === layer && (slot === null || pin.slot === slot)),
    );
    const count = sum(pinned.map((kind) => kind.count));
    const room = slot === null ? places * facts.runs[layer] : places;
    if (count <= room) return undefined;
    const blocks = pinned.flatMap((kind) => kind.blocks);
    const when = slot === null ? "" : ` in ${period(facts, slot)}`;
    const has = tally.inGroups ? `takes ${only(room, "group")}` : `has ${only(room, "place")}`;
    return {
      argument: "pinned places",
      options: ["pins", "activities"],
      cause: `${tally.amount(count)} (${blockNames(facts, blocks)}) ${count === 1 ? "is" : "are"} pinned to ${quote(facts.layerNames[layer])}${when}, which ${has}${slot === null ? " in all" : ""}`,
      layers: [layer],
      agents: blocks.flatMap(({ agents }) => agents),
    };
  });
}

/**
 * Checks that a slot's activities can take all who must meet then, and can reach their minimums.
 */
function contradictionInSlot(
  facts: Facts,
  tally: Tally,
  maxLoads: number[],
  slot: number,
): Contradiction | undefined {
  const { layerNames, rules } = facts;
  const slotMaxLoads = inSlot(facts, maxLoads, slot);
  const needed = inSlot(facts, facts.needed, slot);
  const countOf = (kinds: Tally["kinds"]) => sum(kinds.map(({ count }) => count));
  const busy = countOf(tally.kinds.filter((kind) => kind.busy.includes(slot)));
  const present = countOf(tally.kinds.filter((kind) => slotsFor(facts, kind).includes(slot)));
  const when = period(facts, slot);
  const meetings = rules.meetings ? (["meetings"] as const) : [];

  // Compare the places with those who must come, and the minimums with those who can.
  const places = sum(nonzero(slotMaxLoads).map((layer) => tally.max[layer]));
  if (places < busy) {
    const room = tally.inGroups ? `room for ${places} of the` : `${counted(places, "place")} for`;
    const cause = `${when} has ${room} ${tally.amount(busy)}`;
    return {
      argument: "places",
      options: ["activities", ...meetings],
      cause,
      layers: nonzero(slotMaxLoads),
    };
  }
  const least = sum(nonzero(needed).map((layer) => tally.min[layer]));
  if (least > present) {
    const cause = `${named(layerNames, nonzero(needed))} must run in ${when} with ${tally.amount(least)} in all, but only ${present} can come`;
    return { argument: "minimums", options: ["activities"], cause, layers: nonzero(needed) };
  }

  // Check that some choice of runs takes a possible total. If too few people can take the places,
  // leave that to hall.ts, which names those who are left without.
  if (sum(slotMaxLoads) < busy) return undefined;
  const totals = totalsOf(
    nonzero(slotMaxLoads).map((layer) => [tally.min[layer], slotMaxLoads[layer], needed[layer]]),
  );
  if (totals.some(([from, to]) => from <= present && to >= busy)) return undefined;
  const below = totals.findLast(([, to]) => to < busy)?.[1];
  const above = totals.find(([from]) => from > present)?.[0];
  const nearest = [below !== undefined && `at most ${below}`, above && `at least ${above}`];
  return {
    argument: "minimums",
    options: ["activities", ...meetings],
    cause: `${when} must take ${tally.amount(busy)}, but with their minimums and places its activities take ${nearest.filter(Boolean).join(" or ")}`,
    layers: nonzero(slotMaxLoads),
  };
}

/**
 * All sums of loads that are 0, unless needed, or between their bounds: as disjoint ranges, in
 * order.
 */
function totalsOf(maxLoads: readonly (readonly [min: number, max: number, needed: boolean])[]) {
  let ranges = [[0, 0]];
  for (const [min, max, needed] of maxLoads) {
    if (min > max) continue;
    const all = [...(needed ? [] : ranges), ...ranges.map(([from, to]) => [from + min, to + max])];
    ranges = [];
    for (const [from, to] of all.sort(([a], [b]) => a - b)) {
      const last = ranges.at(-1);
      if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
      else ranges.push([from, to]);
    }
  }
  return ranges;
}

/** Compares the places and the minimums of the whole plan with the meetings that people have. */
function contradictionInPlan(
  facts: Facts,
  tally: Tally,
  maxLoads: number[],
): Contradiction | undefined {
  const { rules, slots, layers, least, most, runs, needed } = facts;
  const { total, amount } = tally;

  // Check that the usable places are enough for the meetings that are needed.
  const offered = runs.map((count, layer) => count * tally.max[layer]);
  const usable = runs.map((count, layer) =>
    Math.min(count * Math.max(...inLayer(facts, maxLoads, layer)), total * rules.repeats),
  );
  const entries =
    !rules.meetings && countsGroups(facts, tally) ? Math.min(total, layers) * slots : 0;
  const demand = Math.max(total * least, entries);
  // Where rules about people are the cause, hall.ts gives a better message, which names them.
  const isPersonal = rules.cannot.length > 0 && sum(offered) >= demand && demand === total * least;
  if (sum(usable) < demand && !isPersonal) {
    const need =
      demand > total * least
        ? `${counted(slots, "period")} with ${counted(layers, "meeting")} each need ${demand}`
        : `${amount(total)} with ${counted(least, "meeting")} each need ${demand}`;
    const have =
      sum(offered) < demand
        ? `the activities have ${sum(offered)}`
        : `only ${sum(usable)} of the ${sum(offered)} can be used, since each may have an activity only ${times(rules.repeats)}${rules.cannot.length > 0 ? " and not all can take all" : ""}`;
    const unit = tally.inGroups ? "places for a group" : "places";
    const options = [
      "activities",
      "meetings",
      ...(sum(offered) < demand ? [] : ["repeats" as const]),
    ] as const;
    return { argument: "places", options, cause: `${need} ${unit} in all, but ${have}` };
  }

  // Check that people have enough meetings to fill the required runs.
  const wanted = sum(nonzero(needed).map((k) => tally.min[k % layers]));
  if (wanted <= total * most) return undefined;
  const concerned = [...new Set(nonzero(needed).map((k) => k % layers))];
  return {
    argument: "minimums",
    options: ["activities", "meetings"],
    cause: `the ${counted(nonzero(needed).length, "required run")} of ${named(facts.layerNames, concerned)} need ${amount(wanted)} in all, but ${amount(total)} with at most ${counted(most, "meeting")} each give only ${total * most}`,
    layers: concerned,
  };
}
