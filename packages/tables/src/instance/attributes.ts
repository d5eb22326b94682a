// Finding an attribute by its heading.
import { keyOf } from "../sheet/sheet.ts";
import { headingWords } from "../words/lists.ts";
import type { Person } from "./people.ts";

/** Equal for "Grade", "grades" and "Allowed grades". */
export const attributeKey = (heading: string) =>
  headingWords(heading)
    .replace(/\b(allowed|eligible|open|only|for|to|range|your|s)\b/g, "")
    .replace(/(?<=ss)es\b|(?<!s)s\b/g, "")
    .replace(/ +/g, " ")
    .trim();

/** The attribute that a heading means. A form's question, "Which grade are you in?", has more words. */
export function attributeNamed(heading: string, people: readonly Person[]): string | undefined {
  const headings = attributesOf(people);
  const key = attributeKey(heading);
  const containing = headings.filter(
    (each) => key && ` ${attributeKey(each)} `.includes(` ${key} `),
  );
  return (
    headings.find((each) => keyOf(each) === keyOf(heading)) ??
    headings.find((each) => key && attributeKey(each) === key) ??
    (containing.length === 1 ? containing[0] : undefined)
  );
}

export const attributesOf = (people: readonly Person[]) => [
  ...new Set(people.flatMap(({ attributes }) => Object.keys(attributes))),
];
