/** The blocks of the scripts that are written from right to left, such as Hebrew and Arabic. */
const LETTER = String.raw`[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]`;
/** A number of its own, as in "Room 3", which starts no time, span or percentage. */
const NUMBER = String.raw` \d+(?![\d%–]|[:./]\d| (?:h|min|s)\b)`;
const NAME = new RegExp(
  String.raw`${LETTER}(?:(?:[ '"’.\u200c\u200d-]{1,2}(?<!  ))?${LETTER}|\p{M}|${NUMBER})*`,
  "gu",
);

/**
 * Puts each right-to-left name of a text between Unicode's isolates. Otherwise it takes its
 * neighbours along: 09:00–10:00 after it reads 10:00–09:00, and two names in a row swap places.
 * It must come after `plain`, which would spell the isolates out.
 */
export const isolated = (text: string) => text.replace(NAME, "\u2068$&\u2069");
