// Formulas in an xls workbook that were saved with a placeholder for their result.
import { CFB } from "@e965/xlsx";

/** The types of the records that matter here, from [MS-XLS] 2.3. */
const RECORD = { formula: 0x06, uncalculated: 0x5e, sheet: 0x85, calculatedBy: 0x1c1 };

interface Address {
  /** Each counts from 0. */
  readonly sheet: number;
  readonly row: number;
  readonly column: number;
}

/**
 * A program that cannot calculate gives every formula the result 0, or an empty text. Those are
 * taken for real only if the workbook names the engine that calculated it, or has other results.
 */
export function uncalculatedCells(bytes: Uint8Array): Address[] {
  const container = CFB.read(new Uint8Array(bytes), { type: "array" });
  const stream = (CFB.find(container, "/Workbook") ?? CFB.find(container, "/Book"))?.content ?? [];
  const view = new DataView(Uint8Array.from(stream).buffer);
  const short = (at: number) => view.getUint16(at, true);

  const sheetAt = new Map<number, number>();
  const placeholders: Address[] = [];
  let [sheet, isCalculated, isStale] = [0, false, false];
  for (let at = 0; at + 4 <= view.byteLength; at += 4 + short(at + 2)) {
    const [type, data] = [short(at), at + 4];
    sheet = sheetAt.get(at) ?? sheet;
    if (type === RECORD.sheet) sheetAt.set(view.getUint32(data, true), sheetAt.size);
    if (type === RECORD.calculatedBy) isCalculated = true;
    if (type === RECORD.uncalculated) isStale = true;
    if (type !== RECORD.formula) continue;
    const result = data + 6;
    const isEmptyText = view.getUint8(result) === 3 && short(result + 6) === 0xffff;
    if (isEmptyText || view.getFloat64(result, true) === 0) {
      placeholders.push({ sheet, row: short(data), column: short(data + 2) });
    } else {
      isCalculated = true;
    }
  }
  return isCalculated && !isStale ? [] : placeholders;
}
