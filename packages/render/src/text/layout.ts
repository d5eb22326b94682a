import { plain, sum } from "@rookcut/common";
import { fill, type Measure, wordsOf } from "../fill.ts";
import { type Listing, type Remark, withAdvice } from "../wording/remark.ts";
import { bandsOf, type Cell, type Table } from "../wording/tables.ts";
import { alignColumns, type ColumnOptions, columnWidths, GAP } from "./columns.ts";

const WIDEST = 40;
const NARROWEST_LIST = 20;

/** Sets text and tables in a terminal's width. */
export class Layout {
  readonly #columns: number;
  readonly #width: Measure;

  private constructor(columns: number, width: Measure) {
    this.#columns = columns;
    this.#width = (text) => width(plain(text));
  }

  static async for(names: readonly string[], columns: number): Promise<Layout> {
    // Slow to load, and Latin letters all take one column.
    const isLatin = names.every((name) => /^[ -~\u00c0-\u024f]*$/.test(name));
    const width = isLatin ? (text: string) => text.length : (await import("string-width")).default;
    return new Layout(columns, width);
  }

  /** Lines after the first hang under the end of `lead`. */
  paragraph(text: string | readonly string[], lead = ""): string[] {
    const words = typeof text === "string" ? wordsOf(text) : text;
    const indent = Math.min(this.#width(lead), WIDEST);
    const lines = fill(words, this.#columns - indent, this.#width);
    return lines.map((line, k) => (k === 0 ? lead : " ".repeat(indent)) + line);
  }

  /** Texts padded to one width, so that the paragraphs after them line up. */
  leads(texts: readonly string[]): string[] {
    const [width] = columnWidths(
      texts.map((text) => [text]),
      { width: this.#width, widest: WIDEST },
    );
    return texts.map((text) => `${text}${" ".repeat(Math.max(width - this.#width(text), 0))} `);
  }

  /** A sentence, and under it the items of its list. */
  listing({ lead, items }: Listing<Remark>): string[] {
    const bullet = items.length > 1 ? "  - " : "  ";
    return [
      ...this.paragraph(withAdvice(lead)),
      ...items.flatMap((item) => this.paragraph(withAdvice(item), bullet)),
    ];
  }

  /** A table that is too wide first shortens `Group 3` to `3`, and then is cut into bands. */
  table(table: Table): string[] {
    const write = (prefix: string) => {
      const text = (cell: Cell) =>
        typeof cell === "string" ? cell : cell.isNumbered ? `${prefix}${cell.number}` : cell.name;
      const rows = table.rows.map((row) => row.map(text));
      return this.#bands({ ...table, head: table.head.map(text), rows });
    };
    const [full, short] = [write("Group "), write("")];
    const bands = short.length < full.length ? [["Each number is a group."], ...short] : full;
    return bands.flatMap((lines, k) => (k === 0 ? lines : ["", ...lines]));
  }

  /** The last column takes the room that is left, and goes on below where it needs more. */
  #withLists({ head, rows }: Table<string>, options: ColumnOptions): string[] {
    const others = columnWidths([head, ...rows], options).slice(0, -1);
    const room = Math.max(this.#columns - sum(others) - GAP * others.length, NARROWEST_LIST);
    const lines = rows.flatMap((row) =>
      fill(row[others.length].split(/(?<=,) /), room, this.#width).map((line, k) => [
        ...others.map((_, column) => (k === 0 ? row[column] : "")),
        line,
      ]),
    );
    return alignColumns([head, ...lines], { ...options, widest: Math.max(room, WIDEST) });
  }

  #bands(table: Table<string>): string[][] {
    const right = (column: number) => column >= (table.figures ?? Infinity);
    const options = { right, width: this.#width, widest: WIDEST, underline: true };
    const widths = columnWidths([table.head, ...table.rows], options);
    if (table.endsInList) return [this.#withLists(table, options)];
    const fits = (band: number[]) => sum(band.map((k) => widths[k] + GAP)) <= this.#columns + GAP;
    return bandsOf(table, fits).map(({ head, rows }) => alignColumns([head, ...rows], options));
  }
}
