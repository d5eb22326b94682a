// Checks of the shape of untyped input. Each error names its place.
import { quote, refuse } from "@rookcut/common";

export function object(value: unknown, place: string): Record<string, unknown> {
  const isOther = value === null || Array.isArray(value) || value instanceof Number;
  if (typeof value === "object" && !isOther) return { ...value };
  return refuse(place, `expected an object, but found ${quote(value)}`);
}

export function array(value: unknown, place: string, least = 0): readonly unknown[] {
  if (!Array.isArray(value)) refuse(place, `expected a list, but found ${quote(value)}`);
  if (value.length >= least) return value;
  return refuse(place, `expected at least ${least}, but the list has ${value.length}`);
}

/** A list with one entry for each of `count` things, which are called `each`. */
export function exactly(
  value: unknown,
  place: string,
  count: number,
  each: string,
): readonly unknown[] {
  const entries = array(value, place);
  if (entries.length === count) return entries;
  return refuse(
    place,
    `expected ${count} entries, one for each ${each}, but found ${entries.length}`,
  );
}
