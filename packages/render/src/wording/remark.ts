/**
 * A sentence, and apart from it what a user of the command could type next. A page has no flags, so
 * it shows the sentence alone.
 */
export type Remark = string | { readonly text: string; readonly advice: string };

/** Advice that starts with no capital is a clause, and goes on from the sentence. */
export function withAdvice(remark: Remark): string {
  if (typeof remark === "string") return remark;
  const { text, advice } = remark;
  return /^[A-Z]/.test(advice) ? `${text} ${advice}` : `${text.replace(/\.$/, "")}; ${advice}`;
}

export const withoutAdvice = (remark: Remark) =>
  typeof remark === "string" ? remark : remark.text;

/** A sentence that leads to a list. */
export interface Listing<Text = string> {
  readonly lead: Text;
  readonly items: readonly Text[];
}

export const listingAs = ({ lead, items }: Listing<Remark>, word: typeof withAdvice): Listing => ({
  lead: word(lead),
  items: items.map(word),
});
