import { isUtf8 } from "node:buffer";
import { InputError, quote } from "@rookcut/common";
import { nameOf } from "../files.ts";
import { note } from "../terminal.ts";

const REMEDY = "save the file as UTF-8, or name its encoding with --encoding";
const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/;
/** Western languages use their accents sparingly, and have no use for these control bytes. */
const NOT_WESTERN = /[\x81\x83\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}/;

/** The text of a file. What the bytes declare comes first, then `encoding`, then a guess. */
export function decodeText(path: string, bytes: Buffer, encoding?: string): string {
  const declared = declaredEncoding(bytes) ?? encoding;
  if ((declared ?? "utf-8") === "utf-8" && isUtf8(bytes)) return new TextDecoder().decode(bytes);

  const text = decode(bytes, declared ?? "windows-1252");
  const lineAt = (index: number) => `${nameOf(path)}: line ${lineOf(text, index)}`;
  if (declared) {
    const fault = text.indexOf("\ufffd");
    if (fault < 0) return text;
    throw new InputError(`${lineAt(fault)}: this is not valid ${declared}; save the file as UTF-8`);
  }
  const raw = bytes.toString("latin1");
  if (raw.includes("\0\0")) throw new InputError(`${nameOf(path)}: not JSON, CSV, TSV or xlsx`);
  if (UTF8_LETTER.test(raw) || NOT_WESTERN.test(raw)) {
    const lenient = bytes.toString("utf8");
    throw new InputError(
      `${nameOf(path)}: line ${lineOf(lenient, lenient.indexOf("\ufffd"))}: the encoding is neither UTF-8 nor Windows-1252; ${REMEDY}`,
    );
  }
  const first = raw.search(/[\x80-\xff]/);
  const word = /\p{L}*[^\0-\x7f]\p{L}*/u.exec(text.slice(Math.max(0, first - 20), first + 20));
  note(`note: ${lineAt(first)}: read as Windows-1252; if ${quote(word?.[0])} is wrong, ${REMEDY}`);
  return text;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 4);
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  // With no byte-order mark, UTF-16 still shows in the zero half of each Latin letter.
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return "utf-16le";
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(start)) return "utf-16be";
  return undefined;
}

// Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1, and loses dashes and quotes.
function decode(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function lineOf(text: string, index: number): number {
  let line = 1;
  for (let at = 0; at < index; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) line++;
  }
  return line;
}
