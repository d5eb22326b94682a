import { parseJson } from "@rookcut/verify";
import { readBytes, within } from "../files.ts";
import { decodeText } from "./text.ts";

/** Any JSON file, with its long numbers as strings. */
export async function readJson(path: string): Promise<unknown> {
  const text = decodeText(path, await readBytes(path));
  return within(path, () => parseJson(text));
}
