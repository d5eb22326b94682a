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

/** `Group 5`, or `Groups 1, 2, 4–9`. */
export const groupList = (numbers: readonly number[]) =>
  `${numbers.length === 1 ? "Group" : "Groups"} ${ranges(numbers)}`;

/** Those of the sentences that apply. */
export const stated = <T>(sentences: readonly (T | false | null | undefined)[]) =>
  sentences.filter((sentence): sentence is T => sentence !== false && sentence != null);
