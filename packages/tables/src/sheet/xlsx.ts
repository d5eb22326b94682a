import { EDITION, type Edition } from "../edition.ts";
import type { Quota } from "../limits.ts";
import { attribute, NEVER_CALCULATED, tagsOf } from "./xml.ts";

export const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";
const SCHEMAS = "http://schemas.openxmlformats.org";

/** The parts of an xlsx archive that SheetJS needs, rewritten where it would lose a cell. */
export function xlsxParts(
  source: string,
  files: ReadonlyMap<string, string>,
  quota: Quota,
  edition: Edition,
): Map<string, string> {
  const [workbook, relations] = [WORKBOOK, RELATIONS].map((path) => files.get(path) ?? "");
  const related = tagsOf(relations, "Relationship").map((tag) => {
    const target = attribute(tag, "Target") ?? "";
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    return { id: attribute(tag, "Id"), path, kind: attribute(tag, "Type")?.split("/").at(-1) };
  });
  const parts = new Map([
    // The first edition knew the dates of 1904 only where the flag was written as 1.
    [WORKBOOK, edition === EDITION.first ? workbook.replace(/\sdate1904="true"/, "") : workbook],
    [RELATIONS, relations],
  ]);
  // A program that cannot calculate saves 0 for each formula, and asks the reader to calculate.
  const isStale =
    edition >= EDITION.current &&
    tagsOf(workbook, "calcPr").some((tag) =>
      /^(1|true)$/.test(`${attribute(tag, "fullCalcOnLoad")}`),
    );
  const sheets = tagsOf(workbook, "sheet");
  quota.take(source, sheets.length, "sheets");
  for (const tag of sheets) {
    const { path = "", kind } = related.find(({ id }) => id === attribute(tag, "id")) ?? {};
    const xml = files.get(path);
    // Sheets that share a part would get round the limit on bytes.
    if (xml === undefined || parts.has(path))
      throw new SyntaxError("a sheet has no part of its own");
    parts.set(path, kind === "worksheet" ? xlsxSheet(xml, isStale) : "<chartsheet/>");
  }

  const types = ["styles", "sharedStrings"].flatMap((name) => {
    const path = related.find(({ kind }) => kind === name)?.path ?? `xl/${name}.xml`;
    const xml = files.get(path);
    if (xml === undefined) return [];
    parts.set(path, name === "styles" ? withKnownFormats(xml) : xml);
    return `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${name}+xml"/>`;
  });
  const list = `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join("")}</Types>`;
  return parts.set("[Content_Types].xml", list);
}

/** The built-in formats of dates and times, with those of East Asian and Thai locales. */
const DATE_FORMAT = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$/;

/** SheetJS knows only some of the built-in formats. All that matters of one is whether it is a date's. */
function withKnownFormats(styles: string): string {
  const defined = new Set(tagsOf(styles, "numFmt").map((tag) => attribute(tag, "numFmtId")));
  return styles.replace(/numFmtId\s*=\s*["'](\d+)["']/g, (whole, id) =>
    defined.has(id) ? whole : `numFmtId="${DATE_FORMAT.test(id) ? 22 : 0}"`,
  );
}

/** A cell's attributes and content. It stops at the next cell, so that a missing end costs little. */
const XLSX_CELL =
  /<(?:\w+:)?c(\s[^<>]*?)?(?:\/>|>([^<]*(?:<(?!\/?(?:\w+:)?c[\s/>])[^<]*)*)<\/(?:\w+:)?c>)/g;

/** Only the cells and the merges: a link over whole columns, say, would fill them with blanks. */
function xlsxSheet(xml: string, isStale: boolean): string {
  const explicit = (cell: string, attributes = "", content = "") => {
    if (!/<(\w+:)?f[\s/>]/.test(content) && !/\st=["'][de]["']/.test(attributes)) return cell;
    const type = attribute(attributes, "t");
    const value = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/.exec(content)?.[1] ?? "";
    const retyped = (type: string, value: string) =>
      `<c t="${type}"${attributes.replace(/\st=["']\w*["']/, "")}><v>${value}</v></c>`;
    // A date stays as written, whatever its offset from UTC.
    if (type === "d") {
      return value ? retyped("d", value.replace(/^T|(?<=:[\d.]+)(Z|[+-][\d:]+)$/g, "")) : "<c/>";
    }
    if (type === "e") return retyped("str", value || "#ERROR!");
    const hasResult = isStale ? !/^(0(\.0+)?)?$/.test(value) : value || /str/i.test(type ?? "");
    return hasResult || (isStale && type === "s") ? cell : retyped("str", NEVER_CALCULATED);
  };
  const [start, end] = [xml.search(/<(\w+:)?sheetData/), xml.search(/<\/(\w+:)?sheetData/)];
  if (end < 0 && !/<(\w+:)?sheetData\s*\/>/.test(xml))
    throw new SyntaxError("a sheet is cut short");
  const rows = (end < 0 ? "" : xml.slice(xml.indexOf(">", start) + 1, end))
    .replace(XLSX_CELL, explicit)
    .replace(/<((?:\w+:)?row)((?:\s[^<>]*)?)\/>/g, "<$1$2></$1>");
  const merges = tagsOf(xml, "mergeCell").map(
    (tag) => `<mergeCell ref="${attribute(tag, "ref")}"/>`,
  );
  return `<worksheet><sheetData>${rows}</sheetData>${merges.join("")}</worksheet>`;
}
