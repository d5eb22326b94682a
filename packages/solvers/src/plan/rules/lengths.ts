// Reading the lengths that several rules take.
import { type ExactNumber, option, parseDuration, Rational } from "@rookcut/common";
import type { Context } from "./rule.ts";

/** Null and undefined pass through, since they ask for no rule and for the default. */
export function readLength(
  value: ExactNumber | null | undefined,
  name: string,
  { instance }: Context,
  { zero }: { zero: boolean },
): Rational | null | undefined {
  if (value === null || value === undefined) return value;
  return parseDuration(value, option(name), { clock: instance.clock !== undefined, zero });
}

/** A number of a plan's file, which may have any number of digits. */
export const writtenNumber = (text: string) => Rational.parse(text, "plan", Infinity);
