// Checks of the options that divisions and plans share.
import { checkChoice, type ExactNumber, InputError, quote, Rational, sum } from "@rookcut/common";

export function readSeed(seed: unknown = 1): number {
  if (Number.isSafeInteger(seed)) return seed as number;
  throw new InputError(`seed: expected a whole number, but found ${quote(seed)}`);
}

export function readSizes(
  sizes: readonly number[] | undefined,
  groups: number,
  agents: number,
): number[] | undefined {
  if (sizes == null) return undefined;
  if (!Array.isArray(sizes) || !sizes.every((size) => Number.isInteger(size) && size > 0)) {
    throw new InputError("sizes: expected a list of positive whole numbers");
  }
  if (sizes.length !== groups) {
    throw new InputError(`sizes: ${sizes.length} sizes are given, but there are ${groups} groups`);
  }
  if (sum(sizes) !== agents) {
    throw new InputError(`sizes: they sum to ${sum(sizes)}, but there are ${agents} agents`);
  }
  return [...sizes];
}

export function readChoice<const T>(
  value: T | undefined,
  place: string,
  choices: readonly T[],
): T | undefined {
  if (value !== undefined) checkChoice(place, value, choices);
  return value;
}

export function readAmount(
  value: ExactNumber | undefined,
  place: string,
  zero: "or zero" | "positive",
): Rational | undefined {
  if (value === undefined) return undefined;
  const amount = Rational.parse(value, place);
  if (amount.sign > 0 || (amount.sign === 0 && zero === "or zero")) return amount;
  throw new InputError(
    `${place}: must be ${zero === "positive" ? "positive" : "positive or zero"}, but is ${amount}`,
  );
}
