import { beforeEach, expect, test, vi } from "vitest";
import { decodeText } from "../src/index.ts";

const note = vi.fn();
const decode = (bytes, encoding) => decodeText("f", bytes, encoding, note);
beforeEach(() => vi.clearAllMocks());

const TEXT = "name\nZoë – €\n";
const bytes = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["marked UTF-8", Buffer.from(`\ufeff${TEXT}`)],
  ["marked UTF-16", utf16(`\ufeff${TEXT}`)],
  ["marked big-endian UTF-16", utf16(`\ufeff${TEXT}`).swap16()],
  ["unmarked UTF-16", utf16(TEXT)],
])("%s needs no note", (_, content) => {
  expect(decode(content)).toBe(TEXT);
  expect(note).not.toHaveBeenCalled();
});

test("Windows-1252 is a guess, and keeps its dashes", () => {
  expect(decode(bytes("name\nZo\xeb \x96 \x80\n"))).toBe(TEXT);
  expect(note).toHaveBeenCalledWith(
    "f: line 2",
    expect.stringContaining('read as Windows-1252; if "Zoë"'),
    expect.objectContaining({ option: "encoding" }),
  );
});

test("another code page must be named", () => {
  const cyrillic = bytes("name\r\n\xc8\xf0\xe8\xed\xe0");
  expect(() => decode(cyrillic)).toThrow(/^f: line 2: .*--encoding/);
  expect(decode(cyrillic, "windows-1251")).toBe("name\r\nИрина");
});

test.each([
  ["Zo\xc3\xab\n\nNo\xe9", "line 3: the encoding is neither"],
  ["\xef\xbb\xbfname\nNo\xe9", "line 2: this is not valid utf-8"],
  ["\x89PNG\r\n\x1a\n\0\0\0", "not JSON, CSV, TSV or xlsx"],
])("%j is refused", (content, message) => {
  expect(() => decode(bytes(content))).toThrow(message);
});
