import type { Fraction } from "mathjs";
import { refuse } from "./errors.ts";
import { type Fields, isObject, readChoice, readInteger, readList, readNames } from "./fields.ts";
import { type Interval, readClosed } from "./intervals.ts";
import type { Outline } from "./json-scan.ts";
import { readLenient } from "./keys.ts";
import { LIMITS, withinLimit } from "./limits.ts";
import { exact, readFraction } from "./numbers.ts";
import { type Values, valueReader } from "./values.ts";

export interface Instance {
  /** Undefined where the file does not say. */
  readonly groups: number | undefined;
  readonly layers: readonly string[];
  readonly time: readonly Fraction[];
  readonly span: Interval;
  readonly agents: readonly Agent[];
  readonly clock: Clock | undefined;
  readonly closed: readonly Interval[] | undefined;
  /** The places of the fields that were not read. */
  readonly unchecked: readonly string[];
}

interface Agent {
  readonly name: string;
  readonly values: Values | undefined;
}

/** Times count minutes from midnight of `firstDay`: a date, a weekday, or null for any day. */
export interface Clock {
  readonly firstDay: string | null;
}

export const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

export type InstanceReader = typeof readInstance;

export function readInstance(value: unknown, place: string): Instance {
  const { fields, people, unchecked } = readKeys(value, place);
  if (fields.format !== undefined) {
    readChoice(fields.format, `${place}.format`, ["rookcut-instance/1"]);
  }
  const [layers, boundaries, agents] = ["layers", "time", "agents"].map((key) =>
    readList(fields[key], `${place}.${key}`),
  );
  const cells = boundaries.length - 1;
  if (layers.length === 0) refuse(`${place}.layers`, "expected at least one layer");
  if (agents.length === 0) refuse(`${place}.agents`, "expected at least one agent");
  if (cells < 1) refuse(`${place}.time`, "expected at least a start and an end");
  checkValueCount(place, agents.length, layers.length, cells);

  const names = readNames(
    people.map(({ name }) => name),
    (i) => `${place}.agents[${i}].name`,
  );
  const time = readTime(boundaries, `${place}.time`);
  const clock = clockIn(fields.clock);
  const readValues = valueReader(agents.length, layers.length, cells);
  return {
    groups: fields.groups == null ? undefined : readInteger(fields.groups, `${place}.groups`, 1),
    layers: readNames(layers, (layer) => `${place}.layers[${layer}]`),
    time,
    span: [time[0], time[cells]],
    agents: people.map(({ values }, i) => ({
      name: names[i],
      values: values == null ? undefined : readValues(values, `${place}.agents[${i}].values`, i),
    })),
    clock,
    closed: fields.closed == null ? undefined : readClosed(fields.closed, `${place}.closed`),
    unchecked: fields.clock == null || clock ? unchecked : [...unchecked, `${place}.clock`],
  };
}

/**
 * The places of the fields of an instance that nothing reads. A near miss of a known key throws an
 * `UnreadableError`. It looks only at keys, and so costs little beside reading the values.
 *
 * @example
 * ignoredFields({ ...instance, title: "Camp" }); // ["title"]
 */
export function ignoredFields(instance: unknown): string[] {
  return isObject(instance) ? readKeys(instance, "").unchecked : [];
}

/** The number of groups of a certificate or a plan: by default, one for each agent. */
export function readGroups({ agents, groups = agents.length }: Instance, format?: unknown): number {
  const place = "instance.groups";
  if (groups > agents.length) {
    refuse(place, `more groups (${groups}) than agents (${agents.length})`);
  }
  checkGroupCount(place, groups, agents.length, format);
  return groups;
}

/** Refuses a certificate or a plan whose instance is past a limit on its size. */
export function checkOutline(outline: Outline): void {
  const { agents, layers, cells, groups } = sizeIn(outline, "instance.");
  withinLimit("instance.agents", agents, "agents", LIMITS.agents);
  checkValueCount("instance", agents, layers, cells);
  checkGroupCount("instance.groups", groups, agents, outline.format);
}

/** The size of the instance whose paths start with `prefix`. What the outline lacks is NaN. */
export function sizeIn({ lengths, numbers }: Outline, prefix = "") {
  const [agents, layers, bounds] = ["agents", "layers", "time"].map(
    (key) => lengths.get(prefix + key) ?? Number.NaN,
  );
  return { agents, layers, cells: bounds - 1, groups: numbers.get(`${prefix}groups`) ?? agents };
}

function checkValueCount(place: string, agents: number, layers: number, cells: number): void {
  withinLimit(`${place}.time`, cells, "cells", LIMITS.cells);
  withinLimit(place, agents * layers * cells, "values", LIMITS.values);
}

function checkGroupCount(place: string, groups: number, agents: number, format: unknown): void {
  if (format === "rookcut-plan/2") {
    withinLimit(place, groups, "groups", LIMITS.personalGroups);
    return;
  }
  withinLimit(place, groups, "groups", LIMITS.groups);
  withinLimit(place, groups * agents, "agent–group pairs", LIMITS.agentGroupPairs);
}

const KEYS = ["format", "groups", "layers", "time", "agents", "clock", "closed"];

function readKeys(value: unknown, place: string) {
  const inside = (key: string) => (place === "" ? key : `${place}.${key}`);
  const unchecked: string[] = [];
  const fields = readLenient(value, place, KEYS, unchecked);
  if (isObject(fields.clock)) readLenient(fields.clock, inside("clock"), ["firstDay"], unchecked);

  const agents = Array.isArray(fields.agents) ? fields.agents : [];
  withinLimit(inside("agents"), agents.length, "agents", LIMITS.agents);
  const extra: string[] = [];
  const people: Fields[] = Array.from(agents, (agent, i) =>
    readLenient(agent, inside(`agents[${i}]`), ["name", "values"], extra),
  );
  // A field that many agents have is listed once.
  const once = new Set(extra.map((each) => each.replace(/\[\d+\]/, "[*]")));
  return { fields, people, unchecked: [...unchecked, ...once] };
}

/** Undefined unless it is a clock. No rule depends on one, so a faulty one is only unchecked. */
function clockIn(value: unknown): Clock | undefined {
  if (!isObject(value)) return undefined;
  const { firstDay = null } = value;
  if (firstDay === null) return { firstDay };
  if (typeof firstDay !== "string") return undefined;
  const isDate = new Date(`${firstDay}T00:00Z`).toJSON()?.slice(0, 10) === firstDay;
  return isDate || WEEKDAYS.includes(firstDay) ? { firstDay } : undefined;
}

function readTime(entries: readonly unknown[], place: string): Fraction[] {
  const time = Array.from(entries, (entry, t) => readFraction(entry, `${place}[${t}]`));
  for (let t = 1; t < time.length; t++) {
    if (time[t].lte(time[t - 1])) {
      refuse(
        `${place}[${t}]`,
        `times must increase, but ${exact(time[t])} follows ${exact(time[t - 1])}`,
      );
    }
  }
  return time;
}
