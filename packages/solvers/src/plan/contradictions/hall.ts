// Rules that clash by Hall's condition: some people have too few places among those that they can
// take, or some required meetings have too few people among those who can come.
import { counted, range, sum } from "@rookcut/common";
import { type Clash, type Facts, firstClash } from "./facts.ts";
import { Network, SINK, SOURCE } from "./network.ts";
import type { Tally } from "./tally.ts";
import { named, only, partyNames, period, periods } from "./words.ts";

/**
 * A flow keeps one of two limits on a timetable: one meeting in a slot, or `repeats` of a layer.
 * Both at once are no flow.
 */
type Limit = "slot" | "layer";
const LIMITS: readonly Limit[] = ["slot", "layer"];

export function clashInFlows(facts: Facts, tally: Tally): Clash | undefined {
  return (
    firstClash(range(facts.slots), (slot) => tooFewPlaces(facts, tally, "slot", slot)) ??
    firstClash(LIMITS, (limit) => tooFewPlaces(facts, tally, limit)) ??
    firstClash(LIMITS, (limit) => tooFewPeople(facts, tally, limit))
  );
}

/** In one slot, or by default in all. */
function tooFewPlaces(facts: Facts, tally: Tally, limit: Limit, slot?: number): Clash | undefined {
  const { layers, layerNames, least, runs, rules } = facts;
  const needs = tally.kinds.map(
    ({ count, busy }) => count * (slot === undefined ? least : +busy.includes(slot)),
  );
  const places = facts.open.map((_, k) =>
    slot === undefined || slot === Math.floor(k / layers) ? tally.max[k % layers] : 0,
  );
  const { network, kindNodes, meetingNodes } = networkOf(facts, tally, limit, needs, places, false);
  const layerNodes = range(layers).map(() => network.addNode());
  for (const [k, node] of meetingNodes.entries())
    network.addArc(node, layerNodes[k % layers], places[k]);
  for (const [layer, node] of layerNodes.entries()) {
    network.addArc(node, SINK, runs[layer] * tally.max[layer]);
  }
  const short = shortage(network, kindNodes, needs);
  if (!short) return undefined;

  const kinds = short.members.map((k) => tally.kinds[k]);
  const parties = kinds.flatMap((kind) => kind.parties);
  const count = sum(kinds.map((kind) => kind.count));
  const full = [...new Set(short.among(meetingNodes).map((k) => k % layers))].sort((a, b) => a - b);
  const names = count < tally.total ? ` (${partyNames(facts, parties)})` : "";
  const who = `${tally.amount(count)}${names} need${count === 1 ? "s" : ""}`;
  const what =
    slot === undefined
      ? `${counted(short.need, "meeting")} in all`
      : `a meeting in ${period(facts, slot)}`;
  return {
    kind: "places",
    options: ["activities", ...ownRules(facts), ...(rules.meetings ? ["meetings" as const] : [])],
    cause: `${who} ${what}, but what they can take has room for only ${short.got}: ${named(layerNames, full)} ${full.length === 1 ? "is" : "are"} then full`,
    layers: full,
    agents: parties.flatMap(({ agents }) => agents),
  };
}

function tooFewPeople(facts: Facts, tally: Tally, limit: Limit): Clash | undefined {
  const { layers, layerNames, most, needed } = facts;
  if (!needed.includes(true)) return undefined;
  const offers = tally.kinds.map(({ count }) => count * most);
  const needs = needed.map((must, k) => (must ? tally.min[k % layers] : 0));
  const { network, kindNodes, meetingNodes } = networkOf(facts, tally, limit, offers, needs, true);
  for (const [k, node] of kindNodes.entries()) network.addArc(node, SINK, offers[k]);
  const short = shortage(network, meetingNodes, needs);
  if (!short) return undefined;

  const distinct = (items: number[]) => [...new Set(items)].sort((a, b) => a - b);
  const concerned = distinct(short.members.map((k) => k % layers));
  const slots = distinct(short.members.map((k) => Math.floor(k / layers)));
  const kinds = tally.kinds.filter(({ allowed }) => short.members.some((k) => allowed[k]));
  const parties = kinds.flatMap((kind) => kind.parties);
  const count = sum(kinds.map((kind) => kind.count));
  const names = count < tally.total && count > 0 ? ` (${partyNames(facts, parties)})` : "";
  const tired = short.among(kindNodes).length > 0;
  return {
    kind: "minimums",
    options: [
      "activities",
      ...ownRules(facts),
      ...(tired ? ["meetings" as const] : limit === "layer" ? ["repeats" as const] : []),
    ],
    cause: `${named(layerNames, concerned)} must have ${tally.amount(short.need)} in all in ${periods(facts, slots)}, but the ${tally.amount(count)} who can come${names} can fill ${only(short.got, "place")}`,
    layers: concerned,
  };
}

const ownRules = ({ rules }: Facts) =>
  (["cannot", "pins"] as const).filter((rule) => rules[rule].length > 0);

/** Joins each kind with a weight to its meetings with a weight: from it, or with `back` to it. */
function networkOf(
  { slots, layers, rules }: Facts,
  { kinds }: Tally,
  limit: Limit,
  kindWeights: readonly number[],
  meetingWeights: readonly number[],
  back: boolean,
) {
  const network = new Network();
  const join = (a: number, b: number, capacity: number) =>
    back ? network.addArc(b, a, capacity) : network.addArc(a, b, capacity);
  const meetingNodes = meetingWeights.map(() => network.addNode());
  const kindNodes = kinds.map(() => network.addNode());
  const meetings = range(slots * layers).filter((k) => meetingWeights[k] > 0);
  for (const [i, { allowed, count }] of kinds.entries()) {
    if (kindWeights[i] === 0) continue;
    const between: number[] = [];
    for (const k of meetings) {
      if (!allowed[k]) continue;
      const at = limit === "slot" ? Math.floor(k / layers) : k % layers;
      if (between[at] === undefined) {
        between[at] = network.addNode();
        join(kindNodes[i], between[at], limit === "slot" ? count : count * rules.repeats);
      }
      join(between[at], meetingNodes[k], limit === "slot" ? Infinity : count);
    }
  }
  return { network, kindNodes, meetingNodes };
}

/** If the nodes cannot all send what they need to: some that cannot, even with the network to themselves. */
function shortage(network: Network, nodes: readonly number[], needs: readonly number[]) {
  const arcs = nodes.map((node, k) => network.addArc(SOURCE, node, needs[k]));
  if (network.saturate() === sum(needs)) return undefined;
  const steps = network.stepsFrom(
    nodes[arcs.findIndex((arc, k) => network.flowIn(arc) < needs[k])],
  );
  const among = (some: readonly number[]) => range(some.length).filter((k) => steps[some[k]] >= 0);
  const members = among(nodes);
  const got = sum(members.map((k) => network.flowIn(arcs[k])));
  return { members, among, need: sum(members.map((k) => needs[k])), got };
}
