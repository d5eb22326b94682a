// The second step for a table of activities: its rows become rules for a plan of some wishes.

import {
  type ActivityRules,
  type Cannot,
  type Instance,
  quote,
  Rational,
  refuse,
} from "@rookcut/common";
import type { Wishes } from "../instance/wishes.ts";
import { withinLimit } from "../limits.ts";
import type { Context } from "../reader/table.ts";
import { keyOf, tidy } from "../sheet/sheet.ts";
import { some } from "../summary.ts";
import { ANY } from "../words/activities.ts";
import { answerOf } from "../words/answers.ts";
import { CROSS } from "../words/lexicon.ts";
import { wordsOf } from "../words/lists.ts";
import { excludedBy } from "./eligibility.ts";
import { type Match, matchActivities } from "./match.ts";
import {
  type Opening,
  type OpenTime,
  openingsOf,
  openTimes,
  periodCount,
  withTimesOf,
} from "./opening.ts";
import type { ActivityList, ActivityRow } from "./rows.ts";

/** Rules under the keys by which `plan` takes them. */
export interface TableRules {
  readonly activities?: Readonly<Record<string, ActivityRules<OpenTime>>>;
  readonly cannot?: readonly Cannot[];
  /** The number of periods that the table of activities speaks of. */
  readonly slots?: number;
}

export function applyActivities(
  list: ActivityList,
  wishes: Wishes,
  context: Context,
): { instance: Instance<string>; rules: TableRules } {
  const byName = rowsByName(list.rows);
  const names = [...byName.keys()];
  const { layers } = wishes.instance;
  const matches = isOneUnnamed(wishes.instance, names)
    ? undefined
    : matchActivities(
        layers,
        wishes.chosenAt ?? new Map(),
        [...byName.values()].map(([row]) => row),
        context,
      );
  const merged = withLayers(wishes.instance, matches, names, context);

  const rows = [...byName.values()].flat();
  const openings = openingsOf(rows, merged, context);
  const isListed = merged.layers.every((layer) => byName.has(layer));
  const instance = isListed
    ? withTimesOf(merged, openings, rows[0].place ?? "the activities")
    : merged;
  const counted =
    instance.time.length === 2 ? Math.max(list.periods ?? 0, periodCount(openings)) : 0;
  const slots = context.options.planned?.slots ?? counted;

  if (counted > 0 && (context.options.planned?.slots ?? list.periods) === undefined) {
    const cause = `the activities name periods up to ${counted}, so there are taken to be that many`;
    context.notify(undefined, cause, {
      option: "slots",
      advice: "plan takes another number with --slots",
    });
  }

  const openingOf = new Map(rows.map((row, k) => [row, openings[k]]));
  const activities = Array.from(byName, ([name, own]): [string, ActivityRules<OpenTime>] => {
    const times = own.map((row) => openingOf.get(row));
    const opening = times.every((each) => each !== undefined) ? joined(times) : undefined;
    const open =
      opening && openTimes(opening, instance, slots, own[0].place ?? quote(name), context);
    return [name, rulesOf(own, open, wishes.people.length, context)];
  });
  const renamed = new Map(layers.map((layer, k) => [layer, matches?.[k]]));
  const cannot = [
    ...(wishes.cannot ?? []).flatMap((rule): Cannot[] => {
      const layer = rule.layer && renamed.get(rule.layer);
      return rule.layer && layer === null ? [] : [{ ...rule, layer: layer ?? undefined }];
    }),
    ...rows.flatMap((row) => excludedBy(row, wishes.people, context)),
  ];
  return {
    instance,
    rules: {
      activities: Object.fromEntries(
        activities.filter(([, rules]) => Object.keys(rules).length > 0),
      ),
      ...(cannot.length > 0 && { cannot }),
      ...(counted > 0 && { slots }),
    },
  };
}

/** Each activity's rows, all under its first spelling. */
function rowsByName(rows: readonly ActivityRow[]): Map<string, ActivityRow[]> {
  if (rows.length === 0) refuse("the activities", "none is listed");
  const byKey = new Map<string, ActivityRow[]>();
  for (const row of rows) {
    const name = tidy(row.name) || refuse(row.place ?? "the activities", "the name is missing");
    withinLimit(row.place ?? "the activities", name.length, "characters in a name");
    const own = byKey.get(keyOf(name)) ?? [];
    byKey.set(keyOf(name), own);
    own.push({ ...row, name: own[0]?.name ?? name });
  }
  return new Map(Array.from(byKey.values(), (own) => [own[0].name, own]));
}

/** A poll of times has one layer with no name of its own. Its answers hold for every activity. */
const isOneUnnamed = ({ layers }: Instance<string>, names: readonly string[]) =>
  layers.length === 0 ||
  (layers.length === 1 && layers[0] === "Activity" && !names.includes("Activity"));

/** The instance with the layers renamed, and then those that nobody chose. With no `matches`, all are alike. */
function withLayers(
  instance: Instance<string>,
  matches: readonly Match[] | undefined,
  names: readonly string[],
  { notify }: Context,
): Instance<string> {
  const layers = [...new Set([...(matches ?? []).filter((match) => match !== null), ...names])];
  const cells = instance.time.length - 1;
  withinLimit(
    "the activities",
    instance.agents.length * layers.length * cells,
    "values (agents × layers × time cells)",
  );
  const sources = layers.map((layer) =>
    matches ? [...matches.keys()].filter((k) => matches[k] === layer) : [0],
  );
  const unchosen = layers.filter((_, k) => sources[k].length === 0);
  if (unchosen.length > 0)
    notify(
      undefined,
      `nobody chose ${some(unchosen, quote)}, which the table of activities offers too`,
    );
  const better = (a: string, b: string) =>
    Rational.parse(b).compare(Rational.parse(a)) > 0 ? b : a;
  const blank = Array<string>(cells).fill(instance.layers.length === 0 ? "1" : "0");
  const agents = instance.agents.map((agent) => {
    const { values } = agent;
    const rowOf = (from: number[]) =>
      from
        .map((k) => values?.[k] ?? blank)
        .reduce(
          (best, row) => (best === blank ? row : best.map((value, t) => better(value, row[t]))),
          blank,
        );
    return values ? { ...agent, values: sources.map((from) => [...rowOf(from)]) } : agent;
  });
  return { ...instance, layers, agents };
}

const joined = (openings: readonly Opening[]): Opening => ({
  periods: openings.flatMap(({ periods }) => periods),
  hours: openings.flatMap(({ hours }) => hours),
  units: openings.flatMap(({ units }) => units),
});

/** One activity's rules. Where its rows disagree, the numbers are those that suit them all. */
function rulesOf(
  rows: readonly ActivityRow[],
  open: OpenTime[] | undefined,
  everybody: number,
  { notify }: Context,
): ActivityRules<OpenTime> {
  const [{ name, place: first = quote(name) }] = rows;
  const countOf = (key: "max" | "min" | "runs", pick: (...counts: number[]) => number) => {
    const counts = rows.flatMap(({ [key]: text = "", place = first }) => {
      const [, digits] = /^(\d{1,9})(?:[.,]0+)?(?: \p{L}+)?$/u.exec(text.trim()) ?? [];
      if (digits) return Number(digits);
      if (ANY.test(wordsOf(text)) || /^none$/i.test(text))
        return key === "max" && /[\p{L}∞]/u.test(text) ? everybody : [];
      return refuse(
        place,
        `expected a whole number as the ${NAME_OF[key]} of ${quote(name)}, but found ${quote(text)}`,
      );
    });
    const count = counts.length > 0 ? counts.reduce((a, b) => pick(a, b)) : undefined;
    if (new Set(counts).size > 1)
      notify(
        first,
        `the rows of ${quote(name)} differ in the ${NAME_OF[key]}, so ${count} holds for all`,
      );
    return count;
  };
  const [max, min, runs] = [
    countOf("max", Math.min),
    countOf("min", Math.max),
    countOf("runs", Math.min),
  ];
  if (max && min && min > max)
    refuse(first, `${quote(name)} needs at least ${min} people, but takes at most ${max}`);
  const required = rows.some(({ required: text = "", place = first }) => {
    const answer =
      CROSS.test(text) || text === "1" ? "yes" : text === "0" ? "no" : answerOf(text.trim());
    return (
      (answer ??
        refuse(
          place,
          `expected yes or no for whether ${quote(name)} must run, but found ${quote(text)}`,
        )) === "yes"
    );
  });
  if (max === 0 || runs === 0) return { open: [] };
  return {
    ...(max && { max }),
    ...(min && { min }),
    ...(open && { open }),
    ...(runs && { runs }),
    ...(required && { required }),
  };
}

const NAME_OF = { max: "most people", min: "least people", runs: "most runs" };
