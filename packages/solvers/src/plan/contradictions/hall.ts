// Finds violations of Hall's condition: some people have too few places among those that they can
// take, or some required meetings have too few people among those who can come.
import { counted, range, sum } from "@rookcut/common";
import { type Contradiction, type Facts, firstContradiction } from "./facts.ts";
import { Network, SINK, SOURCE } from "./network.ts";
import type { Tally } from "./tally.ts";
import { blockNames, named, only, period, periods } from "./words.ts";

/**
 * A flow keeps one of two limits on a timetable: one meeting in a slot, or `repeats` of a layer.
 * One network cannot express both, so each is tried by itself.
 */
type Limit = "slot" | "layer";
const LIMITS: readonly Limit[] = ["slot", "layer"];

export function contradictionInFlows(facts: Facts, tally: Tally): Contradiction | undefined {
  return (
    firstContradiction(range(facts.slots), (slot) => tooFewPlaces(facts, tally, "slot", slot)) ??
    firstContradiction(LIMITS, (limit) => tooFewPlaces(facts, tally, limit)) ??
    firstContradiction(LIMITS, (limit) => tooFewPeople(facts, tally, limit))
  );
}

/** Seeks people who have too few places, in one slot or by default in all. */
function tooFewPlaces(
  facts: Facts,
  tally: Tally,
  limit: Limit,
  slot?: number,
): Contradiction | undefined {
  const { layers, layerNames, least, runs, rules } = facts;

  // Send each kind's meetings through the places that it can take.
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
  const violator = hallViolator(network, kindNodes, needs);
  if (!violator) return undefined;

  // Name the people who are short, and the layers that they fill.
  const kinds = violator.members.map((k) => tally.kinds[k]);
  const blocks = kinds.flatMap((kind) => kind.blocks);
  const count = sum(kinds.map((kind) => kind.count));
  const full = [...new Set(violator.reached(meetingNodes).map((k) => k % layers))].sort(
    (a, b) => a - b,
  );
  const names = count < tally.total ? ` (${blockNames(facts, blocks)})` : "";
  const who = `${tally.amount(count)}${names} need${count === 1 ? "s" : ""}`;
  const what =
    slot === undefined
      ? `${counted(violator.need, "meeting")} in all`
      : `a meeting in ${period(facts, slot)}`;
  return {
    argument: "places",
    options: [
      "activities",
      ...personalRules(facts),
      ...(rules.meetings ? ["meetings" as const] : []),
    ],
    cause: `${who} ${what}, but what they can take has room for only ${violator.flow}: ${named(layerNames, full)} ${full.length === 1 ? "is" : "are"} then full`,
    layers: full,
    agents: blocks.flatMap(({ agents }) => agents),
  };
}

/** Seeks required meetings that have too few people who can come. */
function tooFewPeople(facts: Facts, tally: Tally, limit: Limit): Contradiction | undefined {
  const { layers, layerNames, most, needed } = facts;
  if (!needed.includes(true)) return undefined;

  // Send each required meeting's minimum to the people who can come.
  const offers = tally.kinds.map(({ count }) => count * most);
  const needs = needed.map((must, k) => (must ? tally.min[k % layers] : 0));
  const { network, kindNodes, meetingNodes } = networkOf(facts, tally, limit, offers, needs, true);
  for (const [k, node] of kindNodes.entries()) network.addArc(node, SINK, offers[k]);
  const violator = hallViolator(network, meetingNodes, needs);
  if (!violator) return undefined;

  // Name the meetings that are short, and the people who could fill them.
  const distinct = (items: number[]) => [...new Set(items)].sort((a, b) => a - b);
  const concerned = distinct(violator.members.map((k) => k % layers));
  const slots = distinct(violator.members.map((k) => Math.floor(k / layers)));
  const kinds = tally.kinds.filter(({ allowed }) => violator.members.some((k) => allowed[k]));
  const blocks = kinds.flatMap((kind) => kind.blocks);
  const count = sum(kinds.map((kind) => kind.count));
  const names = count < tally.total && count > 0 ? ` (${blockNames(facts, blocks)})` : "";
  const atMostMeetings = violator.reached(kindNodes).length > 0;
  return {
    argument: "minimums",
    options: [
      "activities",
      ...personalRules(facts),
      ...(atMostMeetings ? ["meetings" as const] : limit === "layer" ? ["repeats" as const] : []),
    ],
    cause: `${named(layerNames, concerned)} must have ${tally.amount(violator.need)} in all in ${periods(facts, slots)}, but the ${tally.amount(count)} who can come${names} can fill ${only(violator.flow, "place")}`,
    layers: concerned,
  };
}

const personalRules = ({ rules }: Facts) =>
  (["cannot", "pins"] as const).filter((rule) => rules[rule].length > 0);

/**
 * Builds arcs from each kind to its possible meetings, through nodes that keep the limit. It skips
 * kinds and meetings of weight 0. With `reversed`, the arcs point the other way.
 */
function networkOf(
  { slots, layers, rules }: Facts,
  { kinds }: Tally,
  limit: Limit,
  kindWeights: readonly number[],
  meetingWeights: readonly number[],
  reversed: boolean,
) {
  const network = new Network();
  const join = (a: number, b: number, capacity: number) =>
    reversed ? network.addArc(b, a, capacity) : network.addArc(a, b, capacity);
  const meetingNodes = meetingWeights.map(() => network.addNode());
  const kindNodes = kinds.map(() => network.addNode());
  const meetings = range(slots * layers).filter((k) => meetingWeights[k] > 0);
  for (const [i, { allowed, count }] of kinds.entries()) {
    if (kindWeights[i] === 0) continue;
    const limitNodes: number[] = [];
    for (const k of meetings) {
      if (!allowed[k]) continue;
      const at = limit === "slot" ? Math.floor(k / layers) : k % layers;
      if (limitNodes[at] === undefined) {
        limitNodes[at] = network.addNode();
        join(kindNodes[i], limitNodes[at], limit === "slot" ? count : count * rules.repeats);
      }
      join(limitNodes[at], meetingNodes[k], limit === "slot" ? Infinity : count);
    }
  }
  return { network, kindNodes, meetingNodes };
}

/**
 * Finds a set of nodes that cannot send what they need to, even with the network to themselves.
 * These are the ones that an unsatisfied node reaches in the residual network of a maximum flow.
 */
function hallViolator(network: Network, nodes: readonly number[], needs: readonly number[]) {
  const arcs = nodes.map((node, k) => network.addArc(SOURCE, node, needs[k]));
  if (network.maxFlow() === sum(needs)) return undefined;
  const distances = network.distancesFrom(
    nodes[arcs.findIndex((arc, k) => network.flowIn(arc) < needs[k])],
  );
  const reached = (some: readonly number[]) =>
    range(some.length).filter((k) => distances[some[k]] >= 0);
  const members = reached(nodes);
  const flow = sum(members.map((k) => network.flowIn(arcs[k])));
  return { members, reached, need: sum(members.map((k) => needs[k])), flow };
}
