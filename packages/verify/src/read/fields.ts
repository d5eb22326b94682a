import { refuse, show } from "./errors.ts";
import { withLongNumbers } from "./long-number.ts";

export type Fields = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Fields {
  if (Array.isArray(value) || value instanceof Number) return false;
  return typeof value === "object" && value !== null;
}

export function readObject(value: unknown, place: string): Fields {
  if (!isObject(value)) refuse(place, `expected an object, but found ${show(value)}`);
  return { ...withLongNumbers(value) };
}

export function readList(value: unknown, place: string): readonly unknown[] {
  if (!Array.isArray(value)) refuse(place, `expected a list, but found ${show(value)}`);
  return withLongNumbers(value);
}

/** A list with one entry for each of `count` things, where `each` names such a thing. */
export function readEach(value: unknown, place: string, count: number, each: string) {
  const entries = readList(value, place);
  if (entries.length !== count) {
    refuse(place, `expected ${count} entries, one for each ${each}, but found ${entries.length}`);
  }
  return Array.from(entries);
}

export function readInteger(value: unknown, place: string, least: number, most = Infinity): number {
  if (typeof value !== "number" || !Number.isSafeInteger(value) || value < least || value > most) {
    const range = most === Infinity ? `at least ${least}` : `from ${least} to ${most}`;
    refuse(place, `expected a whole number ${range}, but found ${show(value)}`);
  }
  // JSON's -0 is 0.
  return value + 0;
}

export function readChoice<const T>(value: unknown, place: string, choices: readonly T[]): T {
  if (!choices.includes(value as T)) {
    refuse(place, `expected ${choices.map(show).join(" or ")}, but found ${show(value)}`);
  }
  return value as T;
}

/** Each agent's group. */
export function readAssignment(value: unknown, place: string, agents: number, groups: number) {
  return readEach(value, place, agents, "agent").map((group, i) =>
    readInteger(group, `${place}[${i}]`, 0, groups - 1),
  );
}

/** Each group's size, or null if none are given. */
export function readSizes(value: unknown, place: string, groups: number): number[] | null {
  if (value == null) return null;
  return readEach(value, place, groups, "group").map((size, g) =>
    readInteger(size, `${place}[${g}]`, 0),
  );
}

export function readNames(
  values: readonly unknown[],
  placeOf: (index: number) => string,
): string[] {
  const seen = new Map<string, number>();
  return Array.from(values, (name, index) => {
    if (typeof name !== "string" || name === "") {
      refuse(placeOf(index), `expected a name, but found ${show(name)}`);
    }
    const first = seen.get(name);
    if (first !== undefined) refuse(placeOf(index), `${show(name)} duplicates ${placeOf(first)}`);
    seen.set(name, index);
    return name;
  });
}
