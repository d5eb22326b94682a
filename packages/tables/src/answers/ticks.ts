// What it means that somebody ticked a time.
import { quote } from "@rookcut/common";
import { ask, otherwise } from "../errors.ts";
import type { Table } from "../reader/table.ts";
import { placeOf } from "../sheet/sheet.ts";
import { type Tick, tickMeaning, titleMeaning } from "../words/questions.ts";

/** What a tick means under a question, or failing that under the table's titles. */
export function tickOf(table: Table, question: string): Tick {
  const { sheet, header, roles, titles, options, notify } = table;
  if (options.ticks) {
    return options.ticks === "free" && tickMeaning(question) === "maybe" ? "maybe" : options.ticks;
  }
  const corner = header.cells[roles.agent ?? header.cells.findIndex(Boolean)] ?? "";
  const meanings = [
    [question, tickMeaning(question)] as const,
    ...[corner, ...titles].map((title) => [title, titleMeaning(title)] as const),
  ];
  const [text, meaning = "free"] = meanings.find(([, meaning]) => meaning) ?? [];
  const place = placeOf(sheet, header);
  if (meaning === "unclear") {
    ask(place, `under ${quote(text)}, a tick may mean free or busy`, {
      advice: "add --ticks free or --ticks busy",
      question: `Under ${quote(text)}, what does a tick mean?`,
      option: "ticks",
      choices: [
        { label: "They are free then", value: "free" },
        { label: "They are busy then", value: "busy" },
      ],
    });
  }
  if (meaning === "busy") {
    notify(place, `under ${quote(text)}, what is not ticked is wanted`, otherwise("ticks", "free"));
  }
  return meaning;
}
