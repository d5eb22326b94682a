/** Users' text with control and direction-changing characters spelled out, so that it stays text. */
export function plain(text: string): string {
  return text.replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
    /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

let progressShown = false;

/** Lines for standard output. */
export function print(...lines: string[]): void {
  clearProgress();
  process.stdout.write(lines.map((line) => `${plain(line)}\n`).join(""));
}

/** Lines for standard error. */
export function note(...lines: string[]): void {
  clearProgress();
  process.stderr.write(lines.map((line) => `${plain(line)}\n`).join(""));
}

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
