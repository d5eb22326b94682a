import { quote, refuse } from "@rookcut/common";
import { ask } from "../errors.ts";
import type { Notify } from "./sheet.ts";

/** Two or more bytes that make one letter of UTF-8, as Windows-1252 shows them. */
const UTF8_LETTER = /[\xc2-\xdf][^\0-\x7f\xc0-\xff]|[\xe0-\xf4][^\0-\x7f\xc0-\xff]{2}/;
/** Western languages use their accents sparingly, and have no use for these other bytes. */
const NOT_WESTERN = /[\x81ƒ\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}/;
const CODE_PAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  shift_jis: "Japanese",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
};

/** The text of a file. What the bytes declare comes first, then `encoding`, then a guess. */
export function decodeText(
  source: string,
  bytes: Uint8Array,
  encoding: string | undefined,
  notify: Notify,
): string {
  const declared = declaredEncoding(bytes) ?? encoding;
  const utf8 = (declared ?? "utf-8") === "utf-8" ? strictUtf8(bytes) : undefined;
  if (utf8 !== undefined) return utf8;

  const text = decode(bytes, declared ?? "windows-1252");
  const lineAt = (text: string, index: number) => `${source}: line ${lineOf(text, index)}`;
  if (declared) {
    const fault = text.indexOf("\ufffd");
    if (fault < 0) return text;
    refuse(lineAt(text, fault), `this is not valid ${declared}; save the file as UTF-8`);
  }
  if (text.includes("\0\0")) refuse(source, "not JSON, CSV, TSV or xlsx, xls or ods");
  if (UTF8_LETTER.test(text) || NOT_WESTERN.test(text)) {
    const lenient = decode(bytes, "utf-8");
    ask(
      lineAt(lenient, lenient.indexOf("\ufffd")),
      "the encoding is neither UTF-8 nor Windows-1252; save the file as UTF-8",
      {
        advice: "or name its encoding, as with --encoding windows-1250",
        question: "In which script is the file written?",
        option: "encoding",
        choices: Object.entries(CODE_PAGES).map(([value, label]) => ({ label, value })),
      },
    );
  }
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const word = /\p{L}*[^\0-\x7f]\p{L}*/u.exec(text.slice(Math.max(0, first - 20), first + 20));
  notify(
    lineAt(text, first),
    `read as Windows-1252; if ${quote(word?.[0])} is wrong, save the file as UTF-8`,
    { option: "encoding", advice: "or name its encoding with --encoding" },
  );
  return text;
}

const startOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4));

export const hasSignature = (bytes: Uint8Array, signature: string) =>
  startOf(bytes).startsWith(signature);

function declaredEncoding(bytes: Uint8Array): string | undefined {
  if (hasSignature(bytes, "\xef\xbb\xbf")) return "utf-8";
  // With no byte-order mark, UTF-16 still shows in the zero half of each Latin letter.
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(startOf(bytes))) return "utf-16le";
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(startOf(bytes))) return "utf-16be";
  return undefined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

// Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1, and loses dashes and quotes.
function decode(bytes: Uint8Array, encoding: string): string {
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
