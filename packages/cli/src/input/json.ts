import { decodeText } from "@rookcut/tables";
import { checkOutline, parseChecked } from "@rookcut/verify";
import { nameOf, readBytes, within } from "../files.ts";
import { note } from "../terminal.ts";

/** Any JSON file, with its long numbers as strings. */
export async function readJson(path: string): Promise<unknown> {
  const bytes = await readBytes(path);
  const text = decodeText(nameOf(path), bytes, undefined, (place, cause) =>
    note(`note: ${place}: ${cause}`),
  );
  return within(path, () => parseChecked(text, checkOutline));
}
