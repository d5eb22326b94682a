import { plain, sum } from "@rookcut/common";
import { fill, type Measure, wordsOf } from "../fill.ts";
import { type Listing, type Remark, withAdvice } from "../wording/remark.ts";
import { bandsOf, type Cell, type Table } from "../wording/tables.ts";
import { alignColumns, columnWidths, GAP } from "./columns.ts";

const WIDEST = 40;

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
    const lines = fill(words, this.#columns - lead.length, this.#width);
    return lines.map((line, k) => (k === 0 ? lead : " ".repeat(lead.length)) + line);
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
      const text = (cell: Cell) => (typeof cell === "string" ? cell : `${prefix}${cell.number}`);
      const rows = table.rows.map((row) => row.map(text));
      return this.#bands({ ...table, head: table.head.map(text), rows });
    };
    const [full, short] = [write("Group "), write("")];
    const bands = short.length < full.length ? [["Each number is a group."], ...short] : full;
    return bands.flatMap((lines, k) => (k === 0 ? lines : ["", ...lines]));
  }

  #bands(table: Table<string>): string[][] {
    const right = (column: number) => column >= (table.figures ?? Infinity);
    const options = { right, width: this.#width, widest: WIDEST, underline: true };
    const widths = columnWidths([table.head, ...table.rows], options);
    const fits = (band: number[]) => sum(band.map((k) => widths[k] + GAP)) <= this.#columns + GAP;
    return bandsOf(table, fits).map(({ head, rows }) => alignColumns([head, ...rows], options));
  }
}
