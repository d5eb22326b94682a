// Checks of the options that divisions and plans share.
import {
  checkChoice,
  type ExactNumber,
  option,
  quote,
  Rational,
  refuse,
  type Subject,
  sum,
} from "@rookcut/common";

export function readSeed(seed: unknown = 1): number {
  if (Number.isSafeInteger(seed)) return seed as number;
  return refuse(option("seed"), `expected a whole number, but found ${quote(seed)}`);
}

export function readSizes(
  sizes: readonly number[] | undefined,
  groups: number,
  agents: number,
): number[] | undefined {
  if (sizes == null) return undefined;
  if (!Array.isArray(sizes) || !sizes.every((size) => Number.isInteger(size) && size > 0)) {
    refuse(option("sizes"), "expected a list of positive whole numbers");
  }
  if (sizes.length !== groups) {
    refuse(option("sizes"), `${sizes.length} sizes are given, but there are ${groups} groups`);
  }
  if (sum(sizes) !== agents) {
    refuse(option("sizes"), `they sum to ${sum(sizes)}, but there are ${agents} agents`);
  }
  return [...sizes];
}

export function readChoice<const T>(
  value: T | undefined,
  subject: Subject,
  choices: readonly T[],
): T | undefined {
  if (value !== undefined) checkChoice(subject, value, choices);
  return value;
}

export function readAmount(
  value: ExactNumber | undefined,
  subject: Subject,
  zero: "or zero" | "positive",
): Rational | undefined {
  if (value === undefined) return undefined;
  const amount = Rational.parse(value, subject);
  if (amount.sign > 0 || (amount.sign === 0 && zero === "or zero")) return amount;
  const wanted = zero === "positive" ? "positive" : "positive or zero";
  return refuse(subject, `must be ${wanted}, but is ${amount}`);
}
