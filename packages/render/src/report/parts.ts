import { type Content, type Markup, markup } from "../markup.ts";
import { colourOf } from "../pictures/palette.ts";
import type { Group } from "../result.ts";
import { type Remark, withAdvice } from "../wording/remark.ts";
import { bandsOf, type Table } from "../wording/tables.ts";

/** What a printed page holds beside the columns that name the row: columns, and letters. */
const [MOST_COLUMNS, MOST_LETTERS] = [11, 86];
/** A longer word is broken. */
const LONGEST_WORD = 12;

export const section = (id: string, title: string, body: Content) =>
  markup`<section id="${id}">\n<h2>${title}</h2>\n${body}</section>\n`;

export const remarks = (sentences: readonly (Remark | undefined)[]) =>
  sentences.map((sentence) => sentence && markup`<p class="remark">${withFlags(sentence)}</p>\n`);

/** A sentence, with its flags set as code so that none is broken at a hyphen. */
export const withFlags = (remark: Remark) =>
  withAdvice(remark)
    .split(/(--[a-z-]{1,12}(?: \d(?:[\d/,:-]{0,20}\d)?)?)/)
    .map((part, k) => (k % 2 === 0 ? part : markup`<code>${part}</code>`));

export const bullets = (items: readonly Remark[]) =>
  markup`<ul>${items.map((item) => markup`<li>${withAdvice(item)}</li>\n`)}</ul>\n`;

export const chip = ({ index, number, name, isNumbered }: Group, word = true) =>
  markup`<span class="chip" style="background:${colourOf(index)}">${isNumbered ? [word && markup`<span>Group </span>`, number] : name}</span>`;

const isGroup = (cell: Content | Group): cell is Group =>
  typeof cell === "object" && "number" in cell;

export function table(whole: Table<Content | Group>): Markup[] {
  const isRoomy = whole.head.length <= 8;
  const hasNumbers = [whole.head, ...whole.rows]
    .flat()
    .some((cell) => isGroup(cell) && cell.isNumbered);
  const loose = whole.head.length - whole.keys;
  const width = whole.keys + Math.ceil(loose / Math.ceil(loose / columnsThatFit(whole)));
  return bandsOf(whole, (columns) => columns.length <= width).map((band) => {
    const { head, rows, figures = Infinity } = band;
    const cells = (row: typeof head, tag: (column: number) => "th" | "td") =>
      row.map((cell, k) => {
        const content = isGroup(cell) ? chip(cell, isRoomy) : cell;
        return markup`<${tag(k)}${k >= figures && markup` class="figure"`}><bdi>${content}</bdi></${tag(k)}>`;
      });
    return markup`<div class="scroll" tabindex="0"><table${!isRoomy && markup` class="tight"`}>
      ${!isRoomy && hasNumbers && markup`<caption>Each coloured number is a group.</caption>`}
      <thead><tr>${cells(head, () => "th")}</tr></thead>
      <tbody>${rows.map((row) => markup`<tr>${cells(row, (k) => (k === 0 ? "th" : "td"))}</tr>\n`)}</tbody>
      </table></div>\n`;
  });
}

function columnsThatFit({ head, rows, keys }: Table<unknown>): number {
  const texts = [head, ...rows]
    .flatMap((row) => row.slice(keys))
    .filter((cell) => typeof cell === "string");
  const longest = texts
    .flatMap((text) => text.split(" "))
    .reduce((most, word) => Math.max(most, word.length), 0);
  return Math.min(MOST_COLUMNS, Math.floor(MOST_LETTERS / (Math.min(longest, LONGEST_WORD) + 1)));
}
