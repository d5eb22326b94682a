/** The reasons for leaving out a column that other code must tell apart. */
export const REASON: Record<"empty" | "said" | "counts" | "addedByForm", string> = {
  empty: "it is empty",
  said: "the options say so",
  counts: "it counts the answers",
  addedByForm: "the form added it",
};
