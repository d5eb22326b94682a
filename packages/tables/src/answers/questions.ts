import { quote, refuse } from "@rookcut/common";
import { EDITION } from "../edition.ts";
import { ask, typed } from "../errors.ts";
import type { Table } from "../reader/table.ts";
import { keyOf, placeOf, tidy } from "../sheet/sheet.ts";
import { some } from "../summary.ts";
import { tickMeaning } from "../words/questions.ts";

interface Asked {
  readonly column: number;
  readonly question: string;
  /** A key for each time or activity that the column is about. */
  readonly options: readonly string[];
}

/**
 * The columns to read. Two questions about the same options are not added up: the user names one,
 * or several, each of which is then a layer.
 */
export function chooseQuestions<T extends Asked>(
  table: Table,
  columns: readonly T[],
  asLayers = true,
): (T & { layer?: string })[] {
  const { sheet, header, options } = table;
  if (table.lexicon.edition === EDITION.first) return [...columns];
  const questions = [...new Set(columns.map(({ question }) => question))].filter(Boolean);
  if (options.question && questions.length > 0) {
    const named = options.question.map((start) => {
      const key = keyOf(tidy(start));
      const fitting = questions.filter((question) => keyOf(question).includes(key));
      const found =
        fitting.length === 1 ? fitting[0] : fitting.find((question) => keyOf(question) === key);
      return (
        found ??
        refuse(
          placeOf(sheet, header),
          `${quote(start)} does not name one of the questions ${some(questions, quote)}`,
        )
      );
    });
    const chosen = columns.filter(({ question }) => named.includes(question));
    const unread = questions.filter((question) => !named.includes(question));
    if (unread.length > 0)
      table.notify(placeOf(sheet, header), `ignored the answers to ${some(unread, quote)}`);
    return new Set(named).size > 1 && asLayers
      ? chosen.map((column) => ({ ...column, layer: column.question }))
      : chosen;
  }
  const askedBy = new Map<string, string>();
  for (const { column, question, options: keys } of columns) {
    // "And when if need be?" only adds to the other question.
    if (!question || (asLayers && tickMeaning(question) === "maybe")) continue;
    for (const key of keys) {
      const other = askedBy.get(key) ?? question;
      askedBy.set(key, other);
      if (other === question) continue;
      const several = asLayers ? ", or repeat it to read each as an activity" : "";
      ask(
        placeOf(sheet, header, column),
        `${quote(other)} and ${quote(question)} ask about the same options`,
        {
          advice: `name one, as with --question ${typed(other)}${several}`,
          question: "Several questions ask about the same options. Which should be read?",
          option: "question",
          choices: [
            ...questions.slice(0, 12).map((label) => ({ label, value: [label] })),
            ...(asLayers ? [{ label: "All, each as an activity", value: questions }] : []),
          ],
        },
      );
    }
  }
  return [...columns];
}
