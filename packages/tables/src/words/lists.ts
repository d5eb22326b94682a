// Word lists have a line for each language: English, German, French, Spanish, Italian, Dutch and
// Portuguese. They are written as `wordsOf` leaves text, with `|` between the entries.
import { folded } from "../sheet/sheet.ts";

export const LOCALES = ["en", "de", "fr", "es", "it", "nl", "pt"];

/** Lower case, with no accents. */
export function unaccented(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return folded(text).normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ß", "ss");
}

/** Only the words, unaccented, with one space between them. */
export function wordsOf(text: string): string {
  return unaccented(text)
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** The same for a heading that a program wrote, such as "CamperID" or "start_time". */
export const headingWords = (heading: string) =>
  wordsOf(heading.slice(0, 300).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));

/** Matches text that holds one of the entries, as whole words. */
export const anyOf = (...lines: string[]) => new RegExp(`\\b(?:${lines.join("|")})\\b`);

/** Matches text that is one of the entries. */
export const oneOf = (...lines: string[]) => new RegExp(`^(?:${lines.join("|")})$`);
