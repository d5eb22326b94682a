import { quote, refuse } from "./errors.ts";
import type { Subject } from "./notices.ts";

export function withinLimit(
  subject: Subject,
  count: bigint | number,
  what: string,
  limit: number,
): void {
  if (count > limit) refuse(subject, `${count} ${what}, but the limit is ${limit}`);
}

export function checkChoice(subject: Subject, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  refuse(subject, `expected one of ${choices.join(", ")}, but found ${quote(value)}`);
}

export function checkWhole(subject: Subject, value: unknown, least = 1, most = Infinity): void {
  const number = Number.isSafeInteger(value) ? (value as number) : Number.NaN;
  if (number >= least && number <= most) return;
  const range = most === Infinity ? `, at least ${least}` : ` from ${least} to ${most}`;
  refuse(subject, `expected a whole number${range}, but found ${quote(value)}`);
}
