import type { Notice } from "@rookcut/common";
import { NoteLog } from "../notes.ts";
import type { Notify } from "./sheet.ts";
import type { TableFile } from "./table-file.ts";
import { decodeText, hasSignature } from "./text.ts";

export const isZip = (bytes: Uint8Array) => hasSignature(bytes, "PK\x03\x04");

export const isWorkbook = (content: TableFile["content"]) =>
  typeof content !== "string" && (isZip(content) || hasSignature(content, "\xd0\xcf\x11\xe0"));

/** The file's text, or its bytes if it is a workbook. */
export function contentOf(
  { name, content }: TableFile,
  encoding: string | undefined,
  notify: Notify,
): string | Uint8Array {
  if (typeof content === "string") return content.replace(/^\ufeff/, "");
  return isWorkbook(content) ? content : decodeText(name, content, encoding, notify);
}

/** The file's text if it is JSON, and so no table. */
export function jsonText(
  file: TableFile,
  encoding?: string,
): { text: string; notes: readonly string[]; notices: readonly Notice[] } | undefined {
  const log = new NoteLog();
  const text = contentOf(file, encoding, log.notify);
  if (typeof text !== "string") return undefined;
  return /\.json$/i.test(file.name) || /^\s*(\{|\[\s*[[\]{"])/.test(text)
    ? { text, notes: log.notes, notices: log.notices }
    : undefined;
}
