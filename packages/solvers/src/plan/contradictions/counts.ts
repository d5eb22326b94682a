// Rules that clash by a plain count of places and people.
import { counted, list, quote, range, sum } from "@rookcut/common";
import { type Clash, type Facts, firstClash, slotsFor } from "./facts.ts";
import { ableIn, type Tally } from "./tally.ts";
import { named, only, partyNames, people, period, periods, times } from "./words.ts";

export function clashInCounts(facts: Facts, tally: Tally): Clash | undefined {
  const loads = list(facts.open.length, (k) =>
    Math.min(tally.max[k % facts.layers], ableIn(tally, k)),
  );
  return (
    firstClash(range(facts.slots), (slot) => tooFewEntries(facts, tally, loads, slot)) ??
    firstClash(range(facts.layers), (layer) => clashInLayer(facts, tally, layer)) ??
    firstClash(range(facts.layers), (layer) => tooManyPins(facts, tally, layer)) ??
    firstClash(range(facts.slots), (slot) => clashInSlot(facts, tally, loads, slot)) ??
    clashInAll(facts, tally, loads)
  );
}

const inSlot = <T>({ layers }: Facts, table: readonly T[], slot: number) =>
  table.slice(slot * layers, (slot + 1) * layers);

const inLayer = <T>({ slots, layers }: Facts, table: readonly T[], layer: number) =>
  list(slots, (s) => table[s * layers + layer]);

const where = <T>(items: readonly T[]) => range(items.length).filter((k) => items[k]);

const countsGroups = (facts: Facts, tally: Tally) => tally.total === facts.groups;

/** With no rule on meetings, each slot has as many as there are groups or layers. */
function tooFewEntries(facts: Facts, tally: Tally, loads: number[], slot: number) {
  const { rules, groups, layers, layerNames } = facts;
  if (rules.meetings || !countsGroups(facts, tally)) return undefined;
  const own = inSlot(facts, loads, slot);
  const entries = Math.min(groups, layers);
  if (sum(own) >= entries) return undefined;
  const closed = range(layers).filter((layer) => own[layer] === 0);
  const why = closed.length > 0 ? `, since nobody can have ${named(layerNames, closed)} then` : "";
  return {
    kind: "entries",
    options: ["activities", "meetings"],
    cause: `each period needs ${counted(entries, "meeting")}, but ${period(facts, slot)} has room for ${sum(own) ? `only ${sum(own)}` : "none"}${why}`,
    layers: closed,
  } satisfies Clash;
}

function clashInLayer(facts: Facts, tally: Tally, layer: number): Clash | undefined {
  const { rules, layerNames, able, layers, runs, most } = facts;
  const activity = rules.activities[layer];
  const needed = where(inLayer(facts, facts.needed, layer));
  if (needed.length === 0) return undefined;
  const name = quote(layerNames[layer]);
  const clash = (cause: string, ...options: Clash["options"]): Clash => ({
    kind: "required",
    options: ["activities", ...options],
    cause,
    layers: [layer],
  });
  const fewest = activity.min || 1;
  const must = `${name} must run in ${needed.length > 2 ? `${needed.length} periods` : periods(facts, needed)}`;
  const forced: Clash["options"] = activity.required
    ? []
    : rules.meetings
      ? ["pins"]
      : ["meetings"];
  if (activity.max !== null && activity.max < fewest) {
    return clash(`${must} with at least ${people(fewest)}, but has ${only(activity.max, "place")}`);
  }
  if (needed.length > (activity.runs ?? Infinity)) {
    const limit = activity.runs ? `run only ${times(activity.runs)}` : "never run";
    return clash(`${must}, but may ${limit}`, ...forced);
  }
  const short = needed.find((s) => able[s * layers + layer] < fewest);
  if (short !== undefined) {
    const count = able[short * layers + layer];
    const cause = `${name} needs ${people(fewest)} in ${period(facts, short)}, but ${count ? `only ${count}` : "nobody"} can take it then`;
    return clash(cause, ...(rules.cannot.length > 0 ? (["cannot"] as const) : []));
  }
  if (needed.length > runs[layer]) {
    return clash(`${must}, but its hours have room for ${only(runs[layer], "period")}`, ...forced);
  }
  if (tally.min[layer] > tally.max[layer]) {
    return clash(
      `${must}, but no whole groups add up to between ${fewest} and ${people(activity.max ?? fewest)}`,
      "groups",
    );
  }
  const takers = tally.kinds.filter(({ allowed }) =>
    needed.some((s) => allowed[s * layers + layer]),
  );
  const count = sum(takers.map((kind) => kind.count));
  const often = Math.min(rules.repeats, most);
  if (count * often >= needed.length * tally.min[layer]) return undefined;
  return clash(
    `${name} needs ${tally.amount(tally.min[layer])} in each of ${counted(needed.length, "period")}, which is ${needed.length * tally.min[layer]} in all, but ${tally.amount(count)}, taking it ${times(often)}, can fill only ${count * often}`,
    often < rules.repeats ? "meetings" : "repeats",
  );
}

function tooManyPins(facts: Facts, tally: Tally, layer: number): Clash | undefined {
  const places = tally.max[layer];
  return firstClash([...range(facts.slots), null], (slot) => {
    const pinned = tally.kinds.filter(({ parties }) =>
      parties[0]?.pins.some((pin) => pin.layer === layer && (slot === null || pin.slot === slot)),
    );
    const count = sum(pinned.map((kind) => kind.count));
    const room = slot === null ? places * facts.runs[layer] : places;
    if (count <= room) return undefined;
    const parties = pinned.flatMap((kind) => kind.parties);
    const when = slot === null ? "" : ` in ${period(facts, slot)}`;
    const has = tally.inGroups ? `takes ${only(room, "group")}` : `has ${only(room, "place")}`;
    return {
      kind: "pinned places",
      options: ["pins", "activities"],
      cause: `${tally.amount(count)} (${partyNames(facts, parties)}) ${count === 1 ? "is" : "are"} pinned to ${quote(facts.layerNames[layer])}${when}, which ${has}${slot === null ? " in all" : ""}`,
      layers: [layer],
      agents: parties.flatMap(({ agents }) => agents),
    };
  });
}

function clashInSlot(facts: Facts, tally: Tally, loads: number[], slot: number): Clash | undefined {
  const { layerNames, rules } = facts;
  const own = inSlot(facts, loads, slot);
  const needed = inSlot(facts, facts.needed, slot);
  const countOf = (kinds: Tally["kinds"]) => sum(kinds.map(({ count }) => count));
  const busy = countOf(tally.kinds.filter((kind) => kind.busy.includes(slot)));
  const present = countOf(tally.kinds.filter((kind) => slotsFor(facts, kind).includes(slot)));
  const when = period(facts, slot);
  const meetings = rules.meetings ? (["meetings"] as const) : [];
  const places = sum(where(own).map((layer) => tally.max[layer]));
  if (places < busy) {
    const room = tally.inGroups ? `room for ${places} of the` : `${counted(places, "place")} for`;
    const cause = `${when} has ${room} ${tally.amount(busy)}`;
    return { kind: "places", options: ["activities", ...meetings], cause, layers: where(own) };
  }
  const least = sum(where(needed).map((layer) => tally.min[layer]));
  if (least > present) {
    const cause = `${named(layerNames, where(needed))} must run in ${when} with ${tally.amount(least)} in all, but only ${present} can come`;
    return { kind: "minimums", options: ["activities"], cause, layers: where(needed) };
  }
  // If there are places that too few can take, a flow names those who are left without.
  if (sum(own) < busy) return undefined;
  const totals = totalsOf(where(own).map((layer) => [tally.min[layer], own[layer], needed[layer]]));
  if (totals.some(([from, to]) => from <= present && to >= busy)) return undefined;
  const below = totals.findLast(([, to]) => to < busy)?.[1];
  const above = totals.find(([from]) => from > present)?.[0];
  const nearest = [below !== undefined && `at most ${below}`, above && `at least ${above}`];
  return {
    kind: "minimums",
    options: ["activities", ...meetings],
    cause: `${when} must take ${tally.amount(busy)}, but with their minimums and places its activities take ${nearest.filter(Boolean).join(" or ")}`,
    layers: where(own),
  };
}

/** All sums of loads that are 0, unless needed, or between their bounds: as disjoint ranges, in order. */
function totalsOf(loads: readonly (readonly [min: number, max: number, needed: boolean])[]) {
  let ranges = [[0, 0]];
  for (const [min, max, needed] of loads) {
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

function clashInAll(facts: Facts, tally: Tally, loads: number[]): Clash | undefined {
  const { rules, slots, layers, least, most, runs, needed } = facts;
  const { total, amount } = tally;
  const offered = runs.map((count, layer) => count * tally.max[layer]);
  const usable = runs.map((count, layer) =>
    Math.min(count * Math.max(...inLayer(facts, loads, layer)), total * rules.repeats),
  );
  const entries =
    !rules.meetings && countsGroups(facts, tally) ? Math.min(total, layers) * slots : 0;
  const demand = Math.max(total * least, entries);
  // Where rules about people are the cause, a flow names the people.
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
    return { kind: "places", options, cause: `${need} ${unit} in all, but ${have}` };
  }
  const wanted = sum(where(needed).map((k) => tally.min[k % layers]));
  if (wanted <= total * most) return undefined;
  const concerned = [...new Set(where(needed).map((k) => k % layers))];
  return {
    kind: "minimums",
    options: ["activities", "meetings"],
    cause: `the ${counted(where(needed).length, "required run")} of ${named(facts.layerNames, concerned)} need ${amount(wanted)} in all, but ${amount(total)} with at most ${counted(most, "meeting")} each give only ${total * most}`,
    layers: concerned,
  };
}
