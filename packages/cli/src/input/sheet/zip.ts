import { inflateRawSync } from "node:zlib";
import type { Quota } from "../limits.ts";

const END_OF_DIRECTORY = "504b0506";
const ZIP64 = 0xffffffff;

/** The XML files in a zip archive. Each one's size is admitted before it is unpacked. */
export function unpackXml(source: string, zip: Buffer, quota: Quota): Map<string, string> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY, undefined, "hex");
  if (end < 0) throw new RangeError("the archive has no directory");
  const files = new Map<string, string>();
  let at = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 8); left > 0; left--) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const name = zip.toString("utf8", at + 46, nameEnd);
    if (/\.(xml|rels)$/.test(name)) {
      // Some writers move these fields to a 64-bit extension, however small the file.
      let wide = nameEnd - 4;
      const [size, packed, header] = [24, 20, 42].map((field) => {
        if (zip.readUInt32LE(at + field) !== ZIP64) return zip.readUInt32LE(at + field);
        wide += 8;
        return Number(zip.readBigUInt64LE(wide));
      });
      const stored = zip.readUInt16LE(at + 10) === 0;
      quota.take(source, stored ? packed : size, "bytes in the unpacked workbook");
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const data = zip.subarray(start, start + packed);
      files.set(name, `${stored ? data : inflateRawSync(data, { maxOutputLength: size + 1 })}`);
    }
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return files;
}

/** An archive with no compression or checksums, which is only ever read in this process. */
export function pack(files: Iterable<[name: string, text: string]>): Buffer {
  const record = (signature: string, length: number, fields: Record<number, number>) => {
    const bytes = Buffer.alloc(length);
    bytes.write(signature, "hex");
    for (const [at, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(at));
    return bytes;
  };
  const [contents, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, text] of files) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const fields = { 20: data.length, 24: data.length, 28: name.length, 42: offset };
    directory.push(Buffer.concat([record("504b0102", 46, fields), name]));
    contents.push(record("504b0304", 30, {}), data);
    offset += 30 + data.length;
  }
  const end = record(END_OF_DIRECTORY, 22, { 8: directory.length, 16: offset });
  return Buffer.concat([...contents, ...directory, end]);
}
