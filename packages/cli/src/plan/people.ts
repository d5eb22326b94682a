// The rules about people, from the text of `--together`, `--apart`, `--cannot` and `--pin`.
import { option, type Pin, parseDayName, quote, quoteFirst, refuse } from "@rookcut/common";
import type { AnyPlanOptions } from "@rookcut/solvers";
import { personNamed } from "@rookcut/tables";
import type { Source } from "../input/index.ts";
import { splitNames } from "../names.ts";

type Exclusion = NonNullable<AnyPlanOptions["cannot"]>[number];

/** What the text may speak of. */
export interface Vocabulary {
  readonly source: Source;
  readonly layers: readonly string[];
  readonly groupNames: readonly string[];
  /** The time of a period, counted from 1, or a refusal that says why it is not known. */
  readonly periodTime: (period: number) => Exclusion["time"];
}

const PERIOD = /^(?:period|slot) ?(\d{1,6})$/i;
const GROUP = /^group ?(\d{1,6})$/i;

/** A person may be named by her address too, and in any case. */
export function peopleIn(text: string, { people }: Source, flag: string): string[] {
  const names = new Set(people.map(({ name }) => name));
  return splitNames(text, names, flag, (name) => personNamed(people, name));
}

/** `Ada=Pool`, `Ada=9:00-10:00`, `Ada=period 2` or `Ada=Pool@9:00-10:00`. */
export function readCannot(text: string, vocabulary: Vocabulary): Exclusion[] {
  const { agents, what } = whoAndWhat(text, "cannot", vocabulary);
  const { layer, when = layer === undefined ? what : undefined } = layerAndTime(what, vocabulary);
  if (layer === undefined && !couldBeTime(what))
    refuseActivity("cannot", what, "a time", vocabulary);
  const period = PERIOD.exec(when ?? "")?.[1];
  const time = period === undefined ? when : vocabulary.periodTime(Number(period));
  return agents.map((agent) => ({ agent, layer, time }));
}

/** `Ada=Pool`, `Ada=Pool@2` for the second slot, `Ada=group 2`, or a group by its own name. */
export function readPins(text: string, vocabulary: Vocabulary): Pin[] {
  const { agents, what } = whoAndWhat(text, "pins", vocabulary);
  const { layer, when } = layerAndTime(what, vocabulary);
  if (layer === undefined) {
    const named = vocabulary.groupNames.indexOf(match(what, vocabulary.groupNames) ?? "");
    const group = named >= 0 ? named : Number(GROUP.exec(what)?.[1]) - 1;
    if (!(group >= 0)) refuseActivity("pins", what, 'a group such as "group 1"', vocabulary);
    return agents.map((agent) => ({ agent, group }));
  }
  const slot = when === undefined ? undefined : Number(PERIOD.exec(when)?.[1] ?? when) - 1;
  if (slot !== undefined && !(Number.isInteger(slot) && slot >= 0)) {
    refuse(
      option("pins"),
      `expected the number of a slot after the @, from 1, but found ${quote(when)}`,
    );
  }
  return agents.map((agent) => ({ agent, layer, slot }));
}

/** Before the = stands a list of people, or the name of a group for all its members. */
function whoAndWhat(text: string, flag: string, { source, layers }: Vocabulary) {
  // Names may have an = in them too, so a side that is exactly a name decides.
  const splits = [...text.matchAll(/=/g)].map(({ index }) => [
    text.slice(0, index),
    text.slice(index + 1),
  ]);
  const [who, what] =
    splits.find(([left, right]) => personNamed(source.people, left) || layers.includes(right)) ??
    splits.at(-1) ??
    [];
  if (!who?.trim() || !what?.trim())
    refuse(option(flag), `expected the like of Ada=Pool, but found ${quote(text)}`);
  const { names = [], members = [] } = source.groups ?? {};
  const group = personNamed(source.people, who) ? undefined : match(who, names);
  return {
    agents: group ? members[names.indexOf(group)] : peopleIn(who, source, flag),
    what: what.trim(),
  };
}

function layerAndTime(what: string, { layers }: Vocabulary): { layer?: string; when?: string } {
  const whole = match(what, layers);
  if (whole !== undefined) return { layer: whole };
  const at = what.lastIndexOf("@");
  const layer = at > 0 ? match(what.slice(0, at), layers) : undefined;
  return layer === undefined ? {} : { layer, when: what.slice(at + 1).trim() };
}

/** The name as it is written, or else the only one that differs from it just in case. */
function match(text: string, names: readonly string[]): string | undefined {
  if (names.includes(text)) return text;
  const key = (name: string) => name.trim().normalize().toLowerCase();
  const matches = names.filter((name) => key(name) === key(text));
  return matches.length === 1 ? matches[0] : undefined;
}

/** A misspelt activity should not be refused as a bad time. */
const couldBeTime = (text: string) =>
  !text.includes("@") &&
  (PERIOD.test(text) || /\d.*[-–]/.test(text) || parseDayName(text.split(" ")[0]) !== undefined);

function refuseActivity(flag: string, what: string, other: string, { layers }: Vocabulary): never {
  const known = quoteFirst(layers, 8);
  refuse(
    option(flag),
    `${quote(what)} is neither an activity nor ${other}; the activities are ${known}`,
  );
}
