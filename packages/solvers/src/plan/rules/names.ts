// Reading and writing the names that several rules take.
import { type Instance, option, type Plan, quote, quoteFirst, refuse } from "@rookcut/common";
import type { Change, Context } from "./rule.ts";

type Lists<T> = readonly (readonly T[])[];

export function readAgent(name: unknown, rule: string, { agentIndex }: Context): number {
  return agentIndex.get(name as string) ?? refuse(option(rule), `nobody is named ${quote(name)}`);
}

export function readLists(lists: Lists<string> | undefined, rule: string, context: Context) {
  if (lists != null && !(Array.isArray(lists) && lists.every(Array.isArray))) {
    refuse(option(rule), 'expected lists of names, such as [["Ada", "Bo"]]');
  }
  return (lists ?? []).map((names: readonly string[]) => {
    if (names.length < 2) {
      refuse(option(rule), `a list needs two names, and one has ${names.length}`);
    }
    const agents = new Set<number>();
    for (const name of names) {
      const agent = readAgent(name, rule, context);
      if (agents.has(agent)) refuse(option(rule), `${quote(name)} stands twice in one list`);
      agents.add(agent);
    }
    return [...agents];
  });
}

export const writeLists = (lists: Lists<number>, { names }: Context) =>
  lists.map((agents) => agents.map((agent) => names[agent]));

/** Counts the groups of a plan that hold some of the named people. */
export function groupCounter({ instance, assignment }: Plan): (names: string[]) => number {
  const groupOf = new Map(instance.agents.map(({ name }, i) => [name, assignment[i]]));
  return (names) => new Set(names.map((name) => groupOf.get(name))).size;
}

export function readLayer(name: unknown, rule: string, { instance: { layers } }: Context): number {
  const layer = layers.indexOf(name as string);
  if (layer >= 0) return layer;
  const known = quoteFirst(layers, 8);
  refuse(option(rule), `no activity is named ${quote(name)}; there are ${known}`);
}

/** Tells whether an old rule is about a person and an activity that the instance still has. */
export function stillApplies({ agents, layers }: Instance<string>) {
  const names = new Set(agents.map(({ name }) => name));
  return ({ agent, layer }: { agent: string; layer?: string | null }) =>
    names.has(agent) && (layer == null || layers.includes(layer));
}

/** Old lists without those who have left. */
export function carryOverLists(old: string[][], { instance }: Change): string[][] {
  const applies = stillApplies(instance);
  return old
    .map((names) => names.filter((agent) => applies({ agent })))
    .filter(({ length }) => length > 1);
}
