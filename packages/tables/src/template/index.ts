import { guardFormula, list, plain, quote } from "@rookcut/common";
import { parse } from "csv-parse/browser/esm/sync";
import { stringify } from "csv-stringify/browser/esm/sync";
import { checkOption, refuseOption } from "../errors.ts";
import { withinLimit } from "../limits.ts";
import { readFiles } from "../read.ts";
import { keyOf, tidy } from "../sheet/sheet.ts";
import { type Hours, spanHeadings } from "./spans.ts";

/** Lists are as typed: a count, or names between commas or on lines of their own. */
export interface BlankGridOptions extends Omit<Hours, "days"> {
  agents: string;
  layers?: string;
  days?: string;
  separator?: string;
}

export async function writeGrid(grid: BlankGridOptions): Promise<string> {
  const agents = namesIn(grid.agents, "agents", "Person");
  const layers = grid.layers === undefined ? undefined : namesIn(grid.layers, "layers", "Activity");
  const days = grid.days === undefined ? undefined : itemsIn(grid.days, "days");
  const spans = spanHeadings({ ...grid, days });
  const header = ["Name", ...(layers ? ["Activity"] : []), ...spans];
  const height = agents.length * (layers?.length ?? 1) + 1;
  withinLimit("the grid", height, "rows");
  withinLimit("the grid", height * header.length, "table cells");

  const labels = agents.flatMap((agent) => layers?.map((layer) => [agent, layer]) ?? [[agent]]);
  const rows = [header, ...labels.map((label) => [...label, ...spans.map(() => "")])];
  const csv = stringify(rows, {
    delimiter: grid.separator,
    cast: { string: guardFormula },
    // A spreadsheet may split at any of these, whichever the file uses.
    quoted_match: /[,;|]/,
  });
  // Nobody should fill in a grid that is then refused.
  readFiles([{ name: "the grid", content: csv }], { times: "numbers" });
  // Excel takes UTF-8 for a code page unless it is marked.
  return /[^\n -~]/.test(csv) ? `\ufeff${csv}` : csv;
}

function namesIn(text: string, option: string, noun: string): string[] {
  if (/^[1-9]\d*$/.test(text)) {
    checkOption(option, (subject) => withinLimit(subject, Number(text), "rows"));
    return list(Number(text), (k) => `${noun} ${k + 1}`);
  }
  const names = itemsIn(text, option);
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(keyOf(name))) refuseOption(option, `${quote(name)} is listed twice`);
    if (plain(name) !== name) {
      refuseOption(option, `${quote(name)} has a control character`);
    }
    seen.add(keyOf(name));
  }
  return names;
}

function itemsIn(text: string, option: string): string[] {
  let items: string[];
  try {
    // With a name on each line, "Lovelace, Ada" needs no quotes.
    items = text.trim().includes("\n")
      ? text.split("\n")
      : parse(text, { relax_quotes: true, ltrim: true }).flat();
  } catch {
    refuseOption(option, "a quotation mark is not closed");
  }
  items = items.map(tidy).filter(Boolean);
  if (items.length === 0) refuseOption(option, "the list is empty");
  return items;
}
