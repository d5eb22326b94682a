/**
 * Users' text with control and direction-changing characters spelled out, so that it stays text.
 * So are lone surrogates, which would all print alike.
 */
export function plain(text: string): string {
  return text.replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
    /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069\p{Surrogate}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** `1 group`, `2 groups`. */
export const counted = (count: number, one: string, many = `${one}s`) =>
  `${count} ${count === 1 ? one : many}`;

// Spreadsheets skip leading spaces, and in much of Europe they start a new cell at a semicolon.
const FORMULA = /(^|;)(?='*[\s"]*[-=+@＝＋－＠])/g;
const GUARDED_FORMULA = /(^|;)'(?='*[\s"]*[-=+@＝＋－＠])/g;

/** Puts an apostrophe before whatever a spreadsheet would take for a formula. */
export const guardFormula = (text: string) => text.replace(FORMULA, "$1'");

/** The inverse of `guardFormula`. */
export const unguardFormula = (text: string) => text.replace(GUARDED_FORMULA, "$1");
