// Rules that leave one person or one group with no timetable, whatever the others have.
import { counted, type Interval, quote, range, sum } from "@rookcut/common";
import type { LayerPin } from "../model/rules.ts";
import {
  type Clash,
  type Facts,
  firstClash,
  type Kind,
  layersFor,
  slotsFor,
  suits,
} from "./facts.ts";
import { Network, SINK, SOURCE } from "./network.ts";
import { everyone, named, only, partyName, people, period, periods, times } from "./words.ts";

export function clashInTimetables(facts: Facts): Clash | undefined {
  return (
    tooManyMeetings(facts) ??
    firstClash(facts.kinds, (kind) => clashInPins(facts, kind)) ??
    firstClash(facts.kinds, (kind) => tooFewChoices(facts, kind))
  );
}

function tooManyMeetings(facts: Facts): Clash | undefined {
  const { least, slots, layers, rules } = facts;
  const need = `${everyone(facts)} needs ${counted(least, "meeting")}`;
  if (least > slots) {
    const cause = `${need}, but the plan has ${only(slots, "period")}`;
    return { kind: "periods", options: ["meetings", "slots"], cause };
  }
  if (least <= layers * rules.repeats) return undefined;
  const offered = counted(layers, "activity", "activities");
  return {
    kind: "repeats",
    options: [rules.meetings ? "meetings" : "slots", "repeats"],
    cause: `${need}, but taking ${offered} ${times(rules.repeats)} gives only ${layers * rules.repeats}`,
  };
}

function clashInPins(facts: Facts, kind: Kind): Clash | undefined {
  const { layers, layerNames, agentNames, rules, most } = facts;
  const [party] = kind.parties;
  const { pins, agents } = party;
  if (pins.length === 0) return undefined;
  const pinned = ({ agent, layer, slot }: LayerPin) =>
    `${quote(agentNames[agent])} is pinned to ${quote(layerNames[layer])}${slot === null ? "" : ` in ${period(facts, slot)}`}`;
  const clash = (options: Clash["options"], cause: string, concerned: number[]): Clash => ({
    kind: "pins",
    options: ["pins", ...options],
    cause,
    agents,
    layers: concerned,
  });

  for (const pin of pins) {
    const rival = pins.find((o) => o.slot !== null && o.slot === pin.slot && o.layer !== pin.layer);
    if (rival) {
      const other = quote(agentNames[rival.agent]);
      const who = rival.agent === pin.agent ? "also" : `${other}, of the same group,`;
      return clash([], `${pinned(pin)}, and ${who} to ${quote(layerNames[rival.layer])}`, []);
    }
    const obstacle = obstacleTo(facts, kind, pin);
    if (obstacle) return clash(obstacle.options, `${pinned(pin)}, ${obstacle.cause}`, [pin.layer]);
  }

  const needs = range(layers).map((layer) => {
    const own = pins.filter((pin) => pin.layer === layer);
    return own.length && Math.max(new Set(own.flatMap(({ slot }) => slot ?? [])).size, 1);
  });
  const who = partyName(facts, party);
  const often = needs.findIndex((need) => need > rules.repeats);
  if (often >= 0) {
    const cause = `${who} is pinned to ${quote(layerNames[often])} in ${needs[often]} periods, but may have it only ${times(rules.repeats)}`;
    return clash(["repeats"], cause, [often]);
  }
  const wanted = range(layers).filter((layer) => needs[layer] > 0);
  const all = `${who} is pinned to ${counted(sum(needs), "meeting")} (${named(layerNames, wanted)})`;
  if (sum(needs) > most && rules.meetings) {
    return clash(["meetings"], `${all}, but may have ${most ? `only ${most}` : "none"}`, wanted);
  }
  const fitting = mostMeetings(facts, kind, needs);
  if (fitting === sum(needs)) return undefined;
  return clash(["slots"], `${all}, but the periods have room for only ${fitting} of them`, wanted);
}

/** Why a pin cannot be kept even by itself. */
function obstacleTo(
  facts: Facts,
  { parties: [party], allowed }: Kind,
  { agent: pinned, layer, slot }: LayerPin,
) {
  const { slots, layers, rules, open, able, agentNames, hours } = facts;
  const because = (option: Clash["options"][number], cause: string) => ({
    options: [option],
    cause,
  });
  if (slot !== null && slot >= slots) {
    return because("slots", `but the plan has ${only(slots, "period")}`);
  }
  const candidates = slot === null ? range(slots) : [slot];
  const meetings = candidates.map((s) => s * layers + layer);
  if (meetings.some((k) => allowed[k])) return undefined;

  const { min, max, runs, open: openHours } = rules.activities[layer];
  if (!meetings.some((k) => open[k])) {
    return because("activities", `which is ${slot === null ? "open in no period" : "closed then"}`);
  }
  if (!suits(party.size, rules, layer)) {
    if (runs === 0) return because("activities", "which may never run");
    const group = party.size[1] > 1 ? ` for a group of ${party.size[0]}` : "";
    const cause =
      max === null
        ? `which needs ${people(min ?? 0)} from a single group of at most ${party.size[1]}`
        : `which ${max < (min ?? 0) ? `needs ${people(min ?? 0)} and ` : ""}has ${only(max, "place")}${group}`;
    return because("activities", cause);
  }
  const own = party.cannot.filter((exclusion) => (exclusion.layer ?? layer) === layer);
  const always = own.filter(({ time }) => time === null);
  const avoided = own.map(({ time }) => time as Interval);
  const left =
    always.length > 0 ? [] : candidates.filter((s) => hours.mayHold(s, openHours, avoided));
  if (left.length === 0) {
    const who = [...new Set((always.length > 0 ? always : own).map(({ agent }) => agent))];
    const when = always.length > 0 ? "" : slot === null ? " at any time when it is open" : " then";
    const subject = who.some((agent) => agent !== pinned)
      ? `${named(agentNames, who)}, of that group, `
      : "";
    return because("cannot", `but ${subject}cannot take it${when}`);
  }
  if (left.every((s) => party.pins.some((pin) => pin.slot === s && pin.layer !== layer))) {
    return because("slots", `but other pins take ${periods(facts, left)}`);
  }
  const most = Math.max(...meetings.map((k) => able[k]));
  return because("activities", `which needs ${people(min ?? 0)}, and only ${most} can take it`);
}

function tooFewChoices(facts: Facts, kind: Kind): Clash | undefined {
  const { least, rules, runs, layers, layerNames, hours, kinds } = facts;
  if (least === 0) return undefined;
  const [party] = kind.parties;
  const absences = party.cannot.flatMap(({ layer, time }) =>
    layer === null && time ? [time] : [],
  );
  const present = Math.min(slotsFor(facts, kind).length, hours.mostSlots(null, absences));
  const repeats = runs.map((most) => Math.min(most, rules.repeats));
  const possible = Math.min(present, mostMeetings(facts, kind, repeats, least));
  if (possible >= least) return undefined;

  const who = kinds.length === 1 ? everyone(facts) : partyName(facts, party);
  const choices = layersFor(facts, kind).filter((layer) => runs[layer] > 0);
  const lost = range(layers).filter((layer) => !choices.includes(layer));
  const options = new Set<Clash["options"][number]>(rules.meetings ? ["meetings"] : []);
  const clash = (cause: string, concerned = range(layers)): Clash => ({
    kind: "choices",
    options: options.size > 0 ? [...options] : ["slots"],
    cause: `${who} needs ${counted(least, "meeting")}, but ${cause}`,
    ...(kinds.length > 1 && { agents: party.agents }),
    layers: concerned,
  });
  if (party.cannot.length > 0) options.add("cannot");
  const limits = limitsOn(facts, kind, lost);
  const closed = facts.open.includes(false);
  if (limits.length > 0 || closed || repeats.some((most) => most < rules.repeats)) {
    options.add("activities");
  }
  const why = limits.length > 0 ? `: ${limits.join("; ")}` : "";
  if (choices.length === 0) return clash(`can take no activity in any period${why}`);
  if (choices.length * rules.repeats < least) {
    const often = `${times(rules.repeats)}${choices.length > 1 ? " each" : ""}`;
    return clash(`can take only ${named(layerNames, choices)}, ${often}${why}`, lost);
  }
  const idle = range(facts.slots).filter((s) => !slotsFor(facts, kind).includes(s));
  if (facts.slots - idle.length < least) {
    return clash(
      `can take nothing in ${periods(facts, idle)}, which leaves ${facts.slots - idle.length}`,
    );
  }
  if (party.pins.length > 0) options.add("pins");
  const names = named(layerNames, choices);
  return clash(`the times at which ${names} can be taken leave room for only ${possible}`);
}

/** Why the rules of these layers keep a kind out of them. */
function limitsOn(facts: Facts, { parties: [party] }: Kind, lost: readonly number[]): string[] {
  const { rules, layerNames, slots, layers, able, open } = facts;
  const inAny = <T>(table: readonly T[], layer: number) =>
    range(slots).map((s) => table[s * layers + layer]);
  const reasons = new Map<string, number[]>();
  for (const layer of lost) {
    const { min, max, runs } = rules.activities[layer];
    const most = max === null ? party.size[1] : Math.max(...inAny(able, layer));
    let reason: string | undefined;
    if (runs === 0 || max === 0) reason = "there are no places in";
    else if (!inAny(open, layer).includes(true)) reason = "no period lies within the hours of";
    else if (max !== null && max < party.size[0]) {
      reason = `a group of ${party.size[0]} is too large for the ${counted(max, "place")} of`;
    } else if (min !== null && max !== null && min > max) {
      reason = `the minimum of ${min} is above the places of`;
    } else if (min !== null && most < min) {
      reason = `${only(most, "person", "people")} can meet the minimum of ${min} in`;
    }
    if (reason) reasons.set(reason, [...(reasons.get(reason) ?? []), layer]);
  }
  return [...reasons].slice(0, 3).map(([reason, own]) => `${reason} ${named(layerNames, own)}`);
}

/** The most meetings of one timetable that has each layer at most `limits` times, up to `enough`. */
function mostMeetings(facts: Facts, { allowed }: Kind, limits: number[], enough = Infinity) {
  const { slots, layers } = facts;
  const left = [...limits];
  let taken = 0;
  for (let s = 0; s < slots && taken < enough; s++) {
    const layer = left.findIndex((count, own) => count > 0 && allowed[s * layers + own]);
    if (layer < 0) continue;
    left[layer]--;
    taken++;
  }
  // Taking the first free layer in each slot nearly always shows that there are enough.
  if (taken >= enough) return taken;
  const network = new Network();
  const slotNodes = range(slots).map(() => network.addNode());
  for (const node of slotNodes) network.addArc(node, SINK, 1);
  for (const [layer, limit] of limits.entries()) {
    const node = network.addNode();
    network.addArc(SOURCE, node, limit);
    for (const s of range(slots))
      if (allowed[s * layers + layer]) network.addArc(node, slotNodes[s], 1);
  }
  return network.saturate();
}
