import { InputError, quote } from "./errors.ts";

export function withinLimit(
  place: string,
  count: bigint | number,
  what: string,
  limit: number,
): void {
  if (count > limit) throw new InputError(`${place}: ${count} ${what}, but the limit is ${limit}`);
}

export function checkChoice(place: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new InputError(
    `${place}: expected one of ${choices.join(", ")}, but found ${quote(value)}`,
  );
}
