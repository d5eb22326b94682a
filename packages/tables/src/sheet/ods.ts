import { refuse } from "@rookcut/common";
import { type Quota, withinLimit } from "../limits.ts";
import { attribute, NEVER_CALCULATED, tagsOf } from "./xml.ts";

/** The parts of an ods archive that SheetJS needs, rewritten where it would lose a cell. */
export function odsParts(
  source: string,
  files: ReadonlyMap<string, string>,
  quota: Quota,
): Map<string, string> {
  if (files.get("META-INF/manifest.xml")?.includes("encryption-data")) {
    refuse(source, "the workbook has a password; save it without one");
  }
  const content = files.get("content.xml") ?? "";
  if (!content.includes(":spreadsheet")) {
    refuse(source, "not an xlsx workbook, nor an ods one; save the spreadsheet as xlsx or CSV");
  }
  quota.take(source, tagsOf(content, "table").length, "sheets");
  return new Map([
    ["META-INF/manifest.xml", ""],
    ["styles.xml", ""],
    ["content.xml", odsContent(source, content)],
  ]);
}

/** The start of a row or a cell, with its end if it is empty. */
const ODS_TAG = /<(?:\w+:)?table-(row|cell)(\s[^<>]*?)?(?:(\/>|>\s*<\/(?:\w+:)?table-\1>)|>)/g;

/** Also counts the cells, since one attribute can repeat a cell or a row a million times. */
function odsContent(source: string, xml: string): string {
  let [height, cells] = [1, 0];
  const explicit = (_: string, name: string, attributes = "", empty?: string) => {
    const repeats =
      Number(attribute(attributes, `number-${name === "row" ? "row" : "column"}s-repeated`)) || 1;
    const typed = attribute(attributes, "value-type") !== undefined;
    const never = !typed && attribute(attributes, "formula") !== undefined;
    if (name === "row") {
      height = Math.max(repeats, 1);
    } else if (typed || never || !empty) {
      cells += height * Math.max(repeats, 1);
      withinLimit(source, height, "rows of a workbook");
      withinLimit(source, cells, "table cells");
    }
    // SheetJS skips a row with no end tag, and a cell that has a value and no paragraph.
    const text = typed || never ? `<text:p>${never ? NEVER_CALCULATED : ""}</text:p>` : "";
    return `<table:table-${name}${attributes}>${empty ? `${text}</table:table-${name}>` : ""}`;
  };
  return xml.replace(/<text:s\s[^<>]*>/g, " ").replace(ODS_TAG, explicit);
}
