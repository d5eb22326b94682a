// Reading the lists of objects that several rules take.
import { option, quote, refuse } from "@rookcut/common";

export function readList(value: unknown, rule: string): readonly unknown[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value;
  refuse(option(rule), `expected a list, but found ${quote(value)}`);
}

/** An unknown key is refused, since a misspelt limit would otherwise be dropped in silence. */
export function readEntry<const Key extends string>(
  value: unknown,
  rule: string,
  keys: readonly Key[],
) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    refuse(option(rule), `expected an object with ${keys.join(", ")}, but found ${quote(value)}`);
  }
  const unknown = Object.keys(value).find((key) => !keys.includes(key as Key));
  if (unknown !== undefined) {
    refuse(option(rule), `${quote(unknown)} is not one of ${keys.join(", ")}`);
  }
  return value as Partial<Record<Key, unknown>>;
}

/** A whole number from 0 up, or null where there is none. `what` names it in an error. */
export function readCount(value: unknown, rule: string, what: string): number | null {
  if (value === null || value === undefined) return null;
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  refuse(option(rule), `${what} must be a whole number, 0 or more, but is ${quote(value)}`);
}
