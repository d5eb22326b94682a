import type { Point } from "@rookcut/complex";
import { InvalidArgumentError } from "commander";

export const FORMATS = [
  "json",
  "facets",
  "polymake",
  "sage",
  "gap",
  "ripser",
  "gexf",
  "gexf-facets",
  "svg",
] as const;

export interface Flags {
  rows?: number;
  cols?: number;
  facets?: string;
  words?: boolean;
  link?: string;
  star?: string;
  skeleton?: number;
  join?: string;
  subdivide?: number;
  edgewise?: number;
  quotient?: boolean;
  homology?: boolean;
  mod?: number;
  export?: (typeof FORMATS)[number];
  point?: Point;
  layers?: number;
  output?: string;
  json?: boolean;
}

export function rooks(text: string): Point {
  return text.split(",").map((rook) => {
    const [, row, column, weight = "1"] = /^\s*(\d+):(\d+)(?::(\d{1,15}))?\s*$/.exec(rook) ?? [];
    if (row) return { row: Number(row), column: Number(column), weight: BigInt(weight) };
    throw new InvalidArgumentError("Expected whole numbers row:column:weight, as in 0:1:2,2:0:3.");
  });
}
