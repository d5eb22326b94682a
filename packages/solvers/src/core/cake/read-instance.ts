// Checks an instance, and gives it both as a file holds it and as the searches read it.
import type { Certificate, Clock, Instance } from "@rookcut/common";
import {
  counted,
  InputError,
  isDate,
  option,
  quote,
  Rational,
  refuse,
  type Subject,
  WEEKDAYS,
  withinLimit,
} from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import type { Cake, Measure } from "./cake.ts";
import { array, exactly, object } from "./read-fields.ts";
import { type ReadOptions, ValueReader } from "./read-values.ts";

const FORMAT = "rookcut-instance/1";
/** The option overrides an instance's own number of groups, so it can mend either. */
const GROUPS = option("groups");

/** Checks an instance, and returns it with every number as a string in lowest terms. */
export function normalizeInstance(instance: unknown): Instance<string> {
  return readInstance(instance).written;
}

/** A fault of the instance itself, and not of an option. */
export class InstanceError extends InputError {}

export interface Reading {
  readonly written: Instance<string>;
  readonly cake: Cake;
}

/** With `inPlace`, the input's own lists of values become those of `written`. */
export function readInstance(input: unknown, how: ReadOptions = {}): Reading {
  try {
    const reading = readFields(input, how);
    how.budget?.noteRead();
    return reading;
  } catch (error) {
    throw error instanceof InputError ? new InstanceError(error.notice) : error;
  }
}

function readFields(input: unknown, how: ReadOptions): Reading {
  const fields = object(input, "instance");
  if (fields.format !== undefined && fields.format !== FORMAT) {
    refuse("format", `expected "${FORMAT}", but found ${quote(fields.format)}`);
  }
  const layers = array(fields.layers, "layers", 1);
  const boundaries = array(fields.time, "time", 2);
  const people = array(fields.agents, "agents", 1);
  const cells = boundaries.length - 1;
  checkSize({ agents: people.length, layers: layers.length, cells });

  const layerNames = distinctNames(layers, (layer) => `layers[${layer}]`);
  const time = readTime(boundaries);
  const agents = Array.from(people, (agent, i) => object(agent, `agents[${i}]`));
  const names = distinctNames(
    agents.map(({ name }) => name),
    (i) => `agents[${i}].name`,
  );
  const reader = new ValueReader(agents.length, layers.length, cells, how);
  const measures = new Array<Measure | undefined>(agents.length);
  const written = agents.map(({ values }, i) => {
    const table = values == null ? undefined : reader.read(values, i);
    measures[i] = table?.measure;
    return table ? { name: names[i], values: table.written } : { name: names[i] };
  });
  return {
    written: {
      format: FORMAT,
      ...(fields.groups != null && { groups: readGroups(fields.groups, "groups") }),
      layers: layerNames,
      time: time.map(String),
      ...(fields.clock != null && { clock: readClock(fields.clock) }),
      ...(fields.closed != null && { closed: readClosed(fields.closed) }),
      agents: written,
    },
    cake: { layers: layers.length, time, measures },
  };
}

/** The limits that need only counts. */
export function checkSize(
  size: { agents: number; layers: number; cells: number },
  groups?: number,
): void {
  const { agents, layers, cells } = size;
  withinLimit("agents", agents, "agents", LIMITS.agents);
  withinLimit("time", cells, "cells", LIMITS.cells);
  withinLimit("instance", agents * layers * cells, "values", LIMITS.values);
  if (groups) checkGroups(groups, agents);
}

/** The instance as a certificate holds it: with the groups used, which must suit it. */
export function withGroups(instance: Instance<string>, chosen?: number): Certificate["instance"] {
  const { format, groups: stated, ...rest } = instance;
  const groups = readGroups(chosen ?? stated ?? rest.agents.length, GROUPS);
  checkGroups(groups, rest.agents.length);
  return { format, groups, ...rest };
}

/** A division needs m ≤ q ≤ n. */
export function checkCounts(layers: number, groups: number, agents: number): void {
  checkLayers(layers, groups);
  checkGroups(groups, agents);
}

/** `more` ends the message. */
export function checkLayers(layers: number, groups: number, more = ""): void {
  if (layers <= groups) return;
  refuse(
    GROUPS,
    `more layers than groups: ${layers} layers cannot all be staffed by ${counted(groups, "group")}${more}`,
  );
}

function checkGroups(groups: number, agents: number): void {
  if (groups > agents) refuse(GROUPS, `more groups (${groups}) than agents (${agents})`);
  if (groups === agents && groups > LIMITS.groups) {
    refuse(
      GROUPS,
      `${groups} groups, but the limit is ${LIMITS.groups}. Unless their number is given, there is one for each agent`,
    );
  }
  withinLimit(GROUPS, groups, "groups", LIMITS.groups);
  withinLimit(GROUPS, groups * agents, "agent–group pairs", LIMITS.agentGroupPairs);
}

function readGroups(value: unknown, subject: Subject): number {
  if (typeof value === "number" && Number.isInteger(value) && value > 0) return value;
  return refuse(subject, `expected a positive whole number, but found ${quote(value)}`);
}

function readTime(entries: readonly unknown[]): Rational[] {
  const time = Array.from(entries, (entry, t) => Rational.parse(entry, `time[${t}]`));
  const t = time.findIndex((now, t) => t > 0 && now.compare(time[t - 1]) <= 0);
  if (t < 0) return time;
  return refuse(`time[${t}]`, `times must increase, but ${time[t]} follows ${time[t - 1]}`);
}

function readClosed(value: unknown): [string, string][] {
  const entries = array(value, "closed");
  withinLimit("closed", entries.length, "intervals", LIMITS.cells);
  return Array.from(entries, (entry, k) => {
    const [from, to] = Array.from(exactly(entry, `closed[${k}]`, 2, "end"), (end, side) =>
      Rational.parse(end, `closed[${k}][${side}]`),
    );
    if (from.compare(to) < 0) return [`${from}`, `${to}`];
    return refuse(`closed[${k}]`, `it must start before it ends, but is ${from} to ${to}`);
  });
}

function readClock(value: unknown): Clock {
  const { firstDay = null } = object(value, "clock");
  if (firstDay === null || (typeof firstDay === "string" && isDay(firstDay))) return { firstDay };
  return refuse(
    "clock.firstDay",
    `expected a date such as "2026-03-28", a weekday such as "Monday" or null, but found ${quote(firstDay)}`,
  );
}

const isDay = (text: string) => WEEKDAYS.includes(text) || isDate(text);

function distinctNames(values: readonly unknown[], placeOf: (index: number) => string): string[] {
  const seen = new Map<string, number>();
  for (const [index, name] of values.entries()) {
    if (typeof name !== "string" || name === "") {
      refuse(placeOf(index), `expected a name, but found ${quote(name)}`);
    }
    const first = seen.get(name);
    if (first !== undefined) {
      refuse(placeOf(index), `${quote(name)} duplicates ${placeOf(first)}`);
    }
    seen.set(name, index);
  }
  return [...seen.keys()];
}
