// A row with one text may be a remark, or somebody who has not answered.
import { nameIn, type Shape } from "../layout/shape.ts";
import { labelOf, type Row, textsOf } from "../sheet/sheet.ts";
import { anyOf, wordsOf } from "../words/lists.ts";

const REMARK = anyOf(
  "please|notes?|nb|updated?|deadline|below|above|late|waiting|waitlist|list|reserves|subs|tb[acd]|morning|afternoon|evening|team|staff|volunteers|students|others|only|not|must|are|is|for|from|with",
  "bitte|hinweis|stand|warteliste|nicht|nur",
  "merci|veuillez|liste|pour",
  "favor|nota|lista|para",
  "graag|niet|wachtlijst",
);

/** Many words, a link, a footnote or a legend: nobody's name. */
export function isSentence(text: string): boolean {
  const start = text.slice(0, 200);
  return start.split(" ").length > 5 || /^https?:|^[*#] |. ?= ?\p{L}{2}|\p{L}:$/u.test(start);
}

const hasRemarkWord = (text: string) => REMARK.test(wordsOf(text.replace(/\(.*\)$/, "")));

/** A name may be long too, so a sentence must also have a word or a mark that no name has. */
export const isSurelyRemark = (text: string) =>
  /^(?:[-=*_]{2}|[([].*[)\]]$)/.test(text) ||
  (isSentence(text) && (hasRemarkWord(text) || /[:=*]/.test(text)));

/** The "van der" of a name is shorter than the words in lower case that count here. */
export const mayBeRemark = (text: string) =>
  hasRemarkWord(text) || /^[^(]*(?: \p{Ll}{4,}\b.*){2}|^[^(]*(?:: | .* .*[!?]$)/u.test(text);

/** The rows with just one text that passes a test, if the name of nobody who answered passes it. */
export function remarksAmong(
  rows: readonly Row[],
  { row: kind, roles }: Shape,
  test: (text: string) => boolean,
): Row[] {
  const passes = (text: string) => test(text.slice(0, 200));
  const isLone = (row: Row) => textsOf(row).length === 1;
  const remarks = rows.filter((row) => isLone(row) && nameIn(row, roles) && passes(labelOf(row)));
  if (kind === "option" || remarks.length === 0) return [];
  const names = rows.filter((row) => !isLone(row)).map((row) => nameIn(row, roles));
  return names.length > 0 && !names.some(passes) ? remarks : [];
}
