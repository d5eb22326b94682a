import { flagOf, isolated, type Notice, plain, sentenceOf } from "@rookcut/common";

let progressShown = false;

const asText = (lines: string[]) => lines.map((line) => `${isolated(plain(line))}\n`).join("");

/** Lines for standard output. */
export function print(...lines: string[]): void {
  clearProgress();
  process.stdout.write(asText(lines));
}

/** Lines for standard error. */
export function note(...lines: string[]): void {
  clearProgress();
  process.stderr.write(asText(lines));
}

/** The options whose flags have other names. */
const FLAGS = new Map([
  ["pins", "--pin"],
  ["groupNames", "--groups-from"],
]);

export const flagFor = (option: string) => FLAGS.get(option) ?? flagOf(option);

/** A library's note, with its options as flags. */
export const onNotice = (notice: Notice) => note(`note: ${sentenceOf(notice, flagFor)}`);

/** One line that replaces itself on a terminal. Pipes get nothing. */
export function showProgress(line: string): void {
  if (!process.stderr.isTTY) return;
  progressShown = true;
  process.stderr.write(`\r${plain(line).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}
