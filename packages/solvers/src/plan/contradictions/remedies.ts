// Finds the least change of one rule that removes a contradiction. Each is checked before it is
// offered.
import { counted, firstTrue, type Remedy, range } from "@rookcut/common";
import type { Activity, Rules } from "../model/rules.ts";
import type { Contradiction, Situation } from "./facts.ts";
import { named, people, times } from "./words.ts";

/** A sequence of ever larger changes to one rule. */
interface Loosening {
  readonly steps: number;
  readonly at: (step: number) => { rules: Partial<Rules>; remedy: Remedy };
}

export function remedyFor(
  situation: Situation,
  contradiction: Contradiction,
  contradictionIn: (situation: Situation) => Contradiction | undefined,
): Remedy | undefined {
  const after = ({ at }: Loosening, step: number) =>
    contradictionIn({ ...situation, rules: { ...situation.rules, ...at(step).rules } });
  const candidates = looseningsFor(situation, contradiction).filter(({ steps }) => steps > 0);
  // Prefer a change that leaves no contradiction. If there are two, one that removes the first will
  // do.
  const tests = [
    (left?: Contradiction) => !left,
    (left?: Contradiction) => left?.argument !== contradiction.argument,
  ];
  const left: (Contradiction | undefined)[] = [];
  for (const isResolved of tests) {
    for (const [k, loosening] of candidates.entries()) {
      // Try the largest step first, and bisect for the least only if that one works.
      left[k] ??= after(loosening, loosening.steps - 1);
      if (!isResolved(left[k])) continue;
      return loosening.at(firstTrue(loosening.steps, (step) => isResolved(after(loosening, step))))
        .remedy;
    }
  }
  return undefined;
}

/** Lists the changes to try, with the likeliest to be welcome first. */
function looseningsFor(situation: Situation, contradiction: Contradiction): Loosening[] {
  const { options, layers = range(situation.layerNames.length) } = contradiction;
  const personal = (["pins", "cannot"] as const)
    .filter((rule) => options.includes(rule))
    .map((rule) => withoutPersonal(situation, rule, contradiction.agents));
  const activities = ofActivities(situation, layers);
  const [more, fewer, none] = otherMeetings(situation);
  const general = [moreRepeats(situation), more, fewer];
  const orders = () => {
    // A contradiction about one person should not change the rules for everyone.
    if (contradiction.argument === "pins") return [personal, general, activities];
    if (contradiction.argument === "choices" && contradiction.agents)
      return [personal, activities, general];
    if (options[0] === "pins") return [activities, personal, general];
    if (options.includes("repeats")) return [general, activities, personal];
    return [[moreCapacity(situation)], general.toReversed(), activities, personal];
  };
  return [...orders().flat(), none];
}

/** Gives three changes to `meetings`: a higher maximum, a lower minimum, and a minimum of 0. */
function otherMeetings({ rules, slots, groups, layerNames }: Situation): Loosening[] {
  const count = slots.length;
  const all =
    groups <= layerNames.length ? count : Math.floor((count * layerNames.length) / groups);
  const [least, most] = rules.meetings ?? [all + 1, count];
  const to = (from: number, upTo: number) => {
    const value = [from, upTo] as const;
    const what = from < least || !rules.meetings ? "free periods" : "more meetings";
    const advice = `allow ${what} with --meetings ${from}-${upTo}`;
    return { rules: { meetings: value }, remedy: { option: "meetings", value, advice } };
  };
  const fewer = Math.min(least, count + 1);
  return [
    { steps: count - most, at: (step) => to(least, most + step + 1) },
    { steps: fewer - 1, at: (step) => to(fewer - step - 1, Math.min(most, count)) },
    { steps: Math.min(fewer, 1), at: () => to(0, Math.min(most, count)) },
  ];
}

function moreRepeats({ rules, slots }: Situation): Loosening {
  return {
    steps: slots.length - rules.repeats,
    at(step) {
      const value = rules.repeats + step + 1;
      const advice = `allow an activity ${times(value)} with --repeats ${value}`;
      return { rules: { repeats: value }, remedy: { option: "repeats", value, advice } };
    },
  };
}

const changing = (
  { activities }: Rules,
  layers: readonly number[],
  change: (old: Activity) => Partial<Activity>,
) => ({
  activities: activities.map((old, layer) =>
    layers.includes(layer) ? { ...old, ...change(old) } : old,
  ),
});

function moreCapacity({ rules, fromCapacity = [], agentNames }: Situation): Loosening {
  const old = rules.activities[fromCapacity[0]]?.max ?? agentNames.length;
  return {
    steps: agentNames.length - old,
    at(step) {
      const value = old + step + 1;
      return {
        rules: changing(rules, fromCapacity, () => ({ max: value })),
        remedy: { option: "capacity", value, advice: `give more places with --capacity ${value}` },
      };
    },
  };
}

/**
 * Gives a change for each rule of an activity: its places, minimum, runs, hours and being required.
 */
function ofActivities(situation: Situation, concerned: readonly number[]): Loosening[] {
  const { rules, layerNames, agentNames, slots } = situation;
  function loosening(
    applies: (activity: Activity) => unknown,
    steps: number,
    change: (old: Activity, step: number) => Partial<Activity>,
    advice: (names: string, step: number) => string,
  ): Loosening {
    const layers = concerned.filter((layer) => applies(rules.activities[layer]));
    const every = layers.length === layerNames.length && layers.length > 1;
    const names = every
      ? "every activity"
      : `${layers.length > 1 ? "each of " : ""}${named(layerNames, layers)}`;
    return {
      steps: layers.length > 0 ? steps : 0,
      at: (step) => ({
        rules: changing(rules, layers, (old) => change(old, step)),
        remedy: { option: "activities", advice: advice(names, step) },
      }),
    };
  }
  const highest = Math.max(1, ...concerned.map((layer) => rules.activities[layer].min ?? 0));
  return [
    loosening(
      ({ max }) => max !== null,
      agentNames.length,
      ({ max }, step) => ({ max: (max ?? 0) + step + 1 }),
      (names, step) => `give ${names} ${counted(step + 1, "more place")}`,
    ),
    loosening(
      ({ min }) => (min ?? 0) > 1,
      highest - 1,
      ({ min }, step) => ({ min: Math.min(min ?? 0, highest - step - 1) }),
      (names, step) => `let ${names} run with ${people(highest - step - 1)}`,
    ),
    loosening(
      ({ runs }) => runs !== null,
      slots.length,
      ({ runs }, step) => ({ runs: Math.max(runs ?? 0, step + 1) }),
      (names, step) => `let ${names} run ${times(step + 1)}`,
    ),
    loosening(
      ({ open }) => open,
      1,
      () => ({ open: null }),
      (names) => `open ${names} in every period`,
    ),
    loosening(
      ({ required }) => required,
      1,
      () => ({ required: false }),
      (names) => `make ${names} optional`,
    ),
  ];
}

/** Drops the pins, or the rules of `cannot`, of ever more of the people concerned. */
function withoutPersonal(
  { rules, agentNames }: Situation,
  option: "pins" | "cannot",
  concerned?: readonly number[],
): Loosening {
  const entries: readonly { agent: number }[] = rules[option];
  const among = concerned && new Set(concerned);
  const agents = [...new Set(entries.map(({ agent }) => agent))]
    .filter((i) => among?.has(i) ?? true)
    .reverse();
  return {
    steps: agents.length,
    at(step) {
      const freed = new Set(agents.slice(0, step + 1));
      const names = named(agentNames, [...freed].reverse());
      const advice = option === "pins" ? `drop the pins of ${names}` : `rule out less for ${names}`;
      return {
        rules: { [option]: entries.filter(({ agent }) => !freed.has(agent)) },
        remedy: { option, advice },
      };
    },
  };
}
