export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const row = (cells) => console.log(`| ${cells.join(" | ")} |`);

/** Starts a Markdown table, ready for docs/figures.md. */
export function table(title, columns) {
  console.log(`\n${title}\n`);
  row(columns);
  row(columns.map(() => "---"));
}

/** Three significant digits, in the unit that suits. */
export function duration(seconds) {
  return seconds < 1
    ? `${Number((1000 * seconds).toPrecision(3))} ms`
    : `${Number(seconds.toPrecision(3))} s`;
}
