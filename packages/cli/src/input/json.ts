import { parseJson } from "@rookcut/verify";
import { readBytes, within } from "../files.ts";

/** Any JSON file, with its long numbers as strings. */
export async function readJson(path: string): Promise<unknown> {
  const bytes = await readBytes(path);
  return within(path, () => parseJson(bytes.toString("utf8")));
}
