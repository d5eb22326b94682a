/** A spreadsheet as it was saved or pasted. */
export interface TableFile {
  /** What messages call it. Among several files, each one's layer takes this name. */
  readonly name: string;
  /** The bytes of a CSV, TSV, xlsx, xls, ods or PrefLib file, or text with one row on each line. */
  readonly content: Uint8Array | string;
}
