import { counted } from "@rookcut/common";
import type { Group } from "../result.ts";

/** `a, b or c`. */
export const either = (items: readonly unknown[]) => joined(items, "or");

/** `a, b and c`; or of more than `most`, `a, b and 7 more`. */
export function allOf(items: readonly unknown[], most = Infinity): string {
  const rest = items.length - most;
  return joined(rest > 0 ? [...items.slice(0, most), `${rest} more`] : items, "and");
}

function joined(items: readonly unknown[], word: string): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`
    : items.join();
}

/** The first few of many, and an item that counts the rest. */
export function firstOf(items: readonly string[], most: number): string[] {
  const rest = items.length - most;
  return rest > 0 ? [...items.slice(0, most), `and ${rest} more`] : [...items];
}

/** Ascending whole numbers, as in `1, 2, 4–9`. */
export function ranges(numbers: readonly number[]): string {
  const runs: number[][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs
    .flatMap((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(", ")))
    .join(", ");
}

/** `Group 5`, `Groups 1, 2, 4–9`, or the groups' own names. */
export function groupList(groups: readonly Group[]): string {
  if (groups.length === 1 || !groups[0].isNumbered)
    return groups.map(({ name }) => name).join(", ");
  return `Groups ${ranges(groups.map(({ number }) => number))}`;
}

export const countPeople = (count: number) => counted(count, "person", "people");

/** Those of the sentences that apply. */
export const stated = <T>(sentences: readonly (T | false | null | undefined)[]) =>
  sentences.filter((sentence): sentence is T => sentence !== false && sentence != null);
