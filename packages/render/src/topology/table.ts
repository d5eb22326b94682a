// The table of a complex's dimensions, which the command prints and the page draws.
import { alignColumns } from "../text/columns.ts";

/** Plain data, so that it can leave a worker. */
export interface FaceTable {
  /** "Dimension", "Faces", and perhaps one more. */
  headings: string[];
  rows: string[][];
  /** So many columns at the left hold whole numbers. */
  counts: number;
}

/** What a table says of each dimension beside its number of faces. */
export interface FaceColumn {
  heading: string;
  /** From dimension 0. */
  entries: readonly (string | number)[];
  /** The entry in dimension −1, which only the complex {∅} shows. */
  empty?: string;
}

/** @param isVoid With no vertex, this tells the complex that has no face from {∅}. */
export function faceTable(
  fVector: readonly (number | bigint)[],
  isVoid: boolean,
  column?: FaceColumn,
): FaceTable {
  const row = (dimension: number, count: number | bigint, entry: string | number = "") =>
    [dimension, count, ...(column ? [entry] : [])].map(String);
  const rows = fVector.map((count, dimension) => row(dimension, count, column?.entries[dimension]));
  if (rows.length === 0 && !isVoid) rows.push(row(-1, 1, column?.empty));
  return {
    headings: ["Dimension", "Faces", ...(column ? [column.heading] : [])],
    rows,
    counts: typeof column?.entries[0] === "number" ? 3 : 2,
  };
}

/** The table for a terminal. That of the void complex has no line. */
export function tableLines({ headings, rows, counts }: FaceTable): string[] {
  if (rows.length === 0) return [];
  return alignColumns([headings, ...rows], { right: (column) => column < counts });
}
