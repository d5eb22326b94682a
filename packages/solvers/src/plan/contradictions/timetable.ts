// Finds rules that leave one person or one group with no timetable, whatever the others have.
import { counted, type Interval, quote, range, sum } from "@rookcut/common";
import type { LayerPin } from "../model/rules.ts";
import {
  type Contradiction,
  type Facts,
  firstContradiction,
  type Kind,
  layersFor,
  slotsFor,
  suits,
} from "./facts.ts";
import { Network, SINK, SOURCE } from "./network.ts";
import { blockName, everyone, named, only, people, period, periods, times } from "./words.ts";

/** A message gives at most so many reasons. More would be complete, but hard to read. */
const MAX_REASONS = 3;

export function contradictionInTimetables(facts: Facts): Contradiction | undefined {
  return (
    tooManyMeetings(facts) ??
    firstContradiction(facts.kinds, (kind) => contradictionInPins(facts, kind)) ??
    firstContradiction(facts.kinds, (kind) => tooFewChoices(facts, kind))
  );
}

function tooManyMeetings(facts: Facts): Contradiction | undefined {
  const { least, slots, layers, rules } = facts;
  const need = `${everyone(facts)} needs ${counted(least, "meeting")}`;
  if (least > slots) {
    const cause = `${need}, but the plan has ${only(slots, "period")}`;
    return { argument: "periods", options: ["meetings", "slots"], cause };
  }
  if (least <= layers * rules.repeats) return undefined;
  const offered = counted(layers, "activity", "activities");
  return {
    argument: "repeats",
    options: [rules.meetings ? "meetings" : "slots", "repeats"],
    cause: `${need}, but taking ${offered} ${times(rules.repeats)} gives only ${layers * rules.repeats}`,
  };
}

/** Checks that one timetable can keep all of a kind's pins. */
function contradictionInPins(facts: Facts, kind: Kind): Contradiction | undefined {
  const { layers, layerNames, agentNames, rules, most } = facts;
  const [block] = kind.blocks;
  const { pins, agents } = block;
  if (pins.length === 0) return undefined;
  const pinned = ({ agent, layer, slot }: LayerPin) =>
    `${quote(agentNames[agent])} is pinned to ${quote(layerNames[layer])}${slot === null ? "" : ` in ${period(facts, slot)}`}`;
  const contradiction = (
    options: Contradiction["options"],
    cause: string,
    concerned: number[],
  ): Contradiction => ({
    argument: "pins",
    options: ["pins", ...options],
    cause,
    agents,
    layers: concerned,
  });

  // Check each pin by itself, and against other pins to its slot.
  for (const pin of pins) {
    const conflicting = pins.find(
      (o) => o.slot !== null && o.slot === pin.slot && o.layer !== pin.layer,
    );
    if (conflicting) {
      const other = quote(agentNames[conflicting.agent]);
      const who = conflicting.agent === pin.agent ? "also" : `${other}, of the same group,`;
      return contradiction(
        [],
        `${pinned(pin)}, and ${who} to ${quote(layerNames[conflicting.layer])}`,
        [],
      );
    }
    const obstacle = obstacleTo(facts, kind, pin);
    if (obstacle)
      return contradiction(obstacle.options, `${pinned(pin)}, ${obstacle.cause}`, [pin.layer]);
  }

  // Check the pins together against `repeats`, `meetings` and the slots.
  const needs = range(layers).map((layer) => {
    const layerPins = pins.filter((pin) => pin.layer === layer);
    return (
      layerPins.length && Math.max(new Set(layerPins.flatMap(({ slot }) => slot ?? [])).size, 1)
    );
  });
  const who = blockName(facts, block);
  const often = needs.findIndex((need) => need > rules.repeats);
  if (often >= 0) {
    const cause = `${who} is pinned to ${quote(layerNames[often])} in ${needs[often]} periods, but may have it only ${times(rules.repeats)}`;
    return contradiction(["repeats"], cause, [often]);
  }
  const wanted = range(layers).filter((layer) => needs[layer] > 0);
  const all = `${who} is pinned to ${counted(sum(needs), "meeting")} (${named(layerNames, wanted)})`;
  if (sum(needs) > most && rules.meetings) {
    return contradiction(
      ["meetings"],
      `${all}, but may have ${most ? `only ${most}` : "none"}`,
      wanted,
    );
  }
  const fitting = mostMeetings(facts, kind, needs);
  if (fitting === sum(needs)) return undefined;
  return contradiction(
    ["slots"],
    `${all}, but the periods have room for only ${fitting} of them`,
    wanted,
  );
}

/** Why a pin cannot be kept even by itself. */
function obstacleTo(
  facts: Facts,
  { blocks: [block], allowed }: Kind,
  { agent: pinned, layer, slot }: LayerPin,
) {
  const { slots, layers, rules, open, able, agentNames, hours } = facts;
  const because = (option: Contradiction["options"][number], cause: string) => ({
    options: [option],
    cause,
  });
  if (slot !== null && slot >= slots) {
    return because("slots", `but the plan has ${only(slots, "period")}`);
  }
  const candidates = slot === null ? range(slots) : [slot];
  const meetings = candidates.map((s) => s * layers + layer);
  if (meetings.some((k) => allowed[k])) return undefined;

  // No meeting is allowed. Look for the cause in the activity's rules first.
  const { min, max, runs, open: openHours } = rules.activities[layer];
  if (!meetings.some((k) => open[k])) {
    return because("activities", `which is ${slot === null ? "open in no period" : "closed then"}`);
  }
  if (!suits(block.size, rules, layer)) {
    if (runs === 0) return because("activities", "which may never run");
    const group = block.size[1] > 1 ? ` for a group of ${block.size[0]}` : "";
    const cause =
      max === null
        ? `which needs ${people(min ?? 0)} from a single group of at most ${block.size[1]}`
        : `which ${max < (min ?? 0) ? `needs ${people(min ?? 0)} and ` : ""}has ${only(max, "place")}${group}`;
    return because("activities", cause);
  }

  // Then look in `cannot`, in the other pins, and in the minimum.
  const exclusions = block.cannot.filter((exclusion) => (exclusion.layer ?? layer) === layer);
  const always = exclusions.filter(({ time }) => time === null);
  const avoided = exclusions.map(({ time }) => time as Interval);
  const left =
    always.length > 0 ? [] : candidates.filter((s) => hours.mayHold(s, openHours, avoided));
  if (left.length === 0) {
    const who = [...new Set((always.length > 0 ? always : exclusions).map(({ agent }) => agent))];
    const when = always.length > 0 ? "" : slot === null ? " at any time when it is open" : " then";
    const subject = who.some((agent) => agent !== pinned)
      ? `${named(agentNames, who)}, of that group, `
      : "";
    return because("cannot", `but ${subject}cannot take it${when}`);
  }
  if (left.every((s) => block.pins.some((pin) => pin.slot === s && pin.layer !== layer))) {
    return because("slots", `but other pins take ${periods(facts, left)}`);
  }
  const most = Math.max(...meetings.map((k) => able[k]));
  return because("activities", `which needs ${people(min ?? 0)}, and only ${most} can take it`);
}

/** Checks that a kind can take enough layers, in enough slots, for the meetings that it needs. */
function tooFewChoices(facts: Facts, kind: Kind): Contradiction | undefined {
  const { least, rules, runs, layers, layerNames, hours, kinds } = facts;
  if (least === 0) return undefined;
  const [block] = kind.blocks;
  const absences = block.cannot.flatMap(({ layer, time }) =>
    layer === null && time ? [time] : [],
  );
  const present = Math.min(slotsFor(facts, kind).length, hours.mostSlots(null, absences));
  const repeats = runs.map((most) => Math.min(most, rules.repeats));
  const possible = Math.min(present, mostMeetings(facts, kind, repeats, least));
  if (possible >= least) return undefined;

  // It cannot, so collect the options that are concerned.
  const who = kinds.length === 1 ? everyone(facts) : blockName(facts, block);
  const choices = layersFor(facts, kind).filter((layer) => runs[layer] > 0);
  const lost = range(layers).filter((layer) => !choices.includes(layer));
  const options = new Set<Contradiction["options"][number]>(rules.meetings ? ["meetings"] : []);
  const contradiction = (cause: string, concerned = range(layers)): Contradiction => ({
    argument: "choices",
    options: options.size > 0 ? [...options] : ["slots"],
    cause: `${who} needs ${counted(least, "meeting")}, but ${cause}`,
    ...(kinds.length > 1 && { agents: block.agents }),
    layers: concerned,
  });
  if (block.cannot.length > 0) options.add("cannot");
  const limits = limitsOn(facts, kind, lost);
  const closed = facts.open.includes(false);
  if (limits.length > 0 || closed || repeats.some((most) => most < rules.repeats)) {
    options.add("activities");
  }
  const why = limits.length > 0 ? `: ${limits.join("; ")}` : "";

  // Give the simplest cause that applies.
  if (choices.length === 0) return contradiction(`can take no activity in any period${why}`);
  if (choices.length * rules.repeats < least) {
    const often = `${times(rules.repeats)}${choices.length > 1 ? " each" : ""}`;
    return contradiction(`can take only ${named(layerNames, choices)}, ${often}${why}`, lost);
  }
  const idle = range(facts.slots).filter((s) => !slotsFor(facts, kind).includes(s));
  if (facts.slots - idle.length < least) {
    return contradiction(
      `can take nothing in ${periods(facts, idle)}, which leaves ${facts.slots - idle.length}`,
    );
  }
  if (block.pins.length > 0) options.add("pins");
  const names = named(layerNames, choices);
  return contradiction(`the times at which ${names} can be taken leave room for only ${possible}`);
}

/** Why the rules of these layers keep a kind out of them. */
function limitsOn(facts: Facts, { blocks: [block] }: Kind, lost: readonly number[]): string[] {
  const { rules, layerNames, slots, layers, able, open } = facts;
  const inAny = <T>(table: readonly T[], layer: number) =>
    range(slots).map((s) => table[s * layers + layer]);
  const reasons = new Map<string, number[]>();
  for (const layer of lost) {
    const { min, max, runs } = rules.activities[layer];
    const most = max === null ? block.size[1] : Math.max(...inAny(able, layer));
    let reason: string | undefined;
    if (runs === 0 || max === 0) reason = "there are no places in";
    else if (!inAny(open, layer).includes(true)) reason = "no period lies within the hours of";
    else if (max !== null && max < block.size[0]) {
      reason = `a group of ${block.size[0]} is too large for the ${counted(max, "place")} of`;
    } else if (min !== null && max !== null && min > max) {
      reason = `the minimum of ${min} is above the places of`;
    } else if (min !== null && most < min) {
      reason = `${only(most, "person", "people")} can meet the minimum of ${min} in`;
    }
    if (reason) reasons.set(reason, [...(reasons.get(reason) ?? []), layer]);
  }
  return [...reasons]
    .slice(0, MAX_REASONS)
    .map(([reason, concerned]) => `${reason} ${named(layerNames, concerned)}`);
}

/**
 * The most meetings of one timetable that has each layer at most `limits` times, up to `enough`.
 */
function mostMeetings(facts: Facts, { allowed }: Kind, limits: number[], enough = Infinity) {
  const { slots, layers } = facts;

  // Take the first free layer in each slot, which nearly always shows that there are enough.
  const left = [...limits];
  let taken = 0;
  for (let s = 0; s < slots && taken < enough; s++) {
    const layer = left.findIndex((count, l) => count > 0 && allowed[s * layers + l]);
    if (layer < 0) continue;
    left[layer]--;
    taken++;
  }
  if (taken >= enough) return taken;

  // Otherwise match layers to slots by a maximum flow.
  const network = new Network();
  const slotNodes = range(slots).map(() => network.addNode());
  for (const node of slotNodes) network.addArc(node, SINK, 1);
  for (const [layer, limit] of limits.entries()) {
    const node = network.addNode();
    network.addArc(SOURCE, node, limit);
    for (const s of range(slots))
      if (allowed[s * layers + layer]) network.addArc(node, slotNodes[s], 1);
  }
  return network.maxFlow();
}
