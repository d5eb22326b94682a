// Groups that a column of the table names, such as classes.

import { quote, refuse } from "@rookcut/common";
import { ask, refuseOption, typed } from "../errors.ts";
import { REASON } from "../layout/reasons.ts";
import { columnsNamed } from "../layout/said.ts";
import { headingsOf, type Table } from "../reader/table.ts";
import { keyOf, lettersOf, placeOf } from "../sheet/sheet.ts";
import { some } from "../summary.ts";
import { attributeNamed, attributesOf } from "./attributes.ts";
import type { Person } from "./people.ts";

export interface NamedGroups {
  /** In natural order, so that 9 comes before 10. */
  readonly names: readonly string[];
  /** The names of each group's people. */
  readonly members: readonly (readonly string[])[];
}

/** The groups that the column `which` gives. The column of names makes each row its own group. */
export function groupsFrom(
  which: string,
  people: readonly Person[],
  tables: readonly Table[] = [],
): NamedGroups {
  let heading = attributeNamed(which, people);
  for (const table of tables) {
    const [column] = columnsNamed(which, headingsOf(table));
    if (column === undefined) continue;
    const { role } = table.layout.columns[column];
    if (role === "name")
      return { names: people.map(({ name }) => name), members: people.map(({ name }) => [name]) };
    if (role !== "attribute") askForAttribute(table, column, which);
    heading = table.header.cells[column] || lettersOf(column);
  }
  if (heading === undefined) {
    const known = attributesOf(people);
    const others =
      known.length > 0
        ? `the columns about people are ${some(known, quote)}`
        : "the wishes have no columns about people";
    refuseOption("groupsFrom", `no column is headed ${quote(which)}; ${others}`);
  }
  const groups = new Map<string, { name: string; members: string[] }>();
  for (const { name, place, attributes } of people) {
    const group =
      attributes[heading] ||
      refuse(place, `${quote(name)} has no ${quote(heading)}, and so no group`);
    if (!groups.has(keyOf(group))) groups.set(keyOf(group), { name: group, members: [] });
    groups.get(keyOf(group))?.members.push(name);
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  const sorted = [...groups.values()].sort((a, b) => compare(a.name, b.name));
  return { names: sorted.map(({ name }) => name), members: sorted.map(({ members }) => members) };
}

function askForAttribute(
  { sheet, header, layout, options }: Table,
  column: number,
  which: string,
): never {
  if (layout.columns[column].role === "ignore" && layout.columns[column].reason === REASON.empty) {
    refuse(placeOf(sheet, header, column), `${quote(which)} is empty, so it names no groups`);
  }
  return ask(
    placeOf(sheet, header, column),
    `${quote(which)} was read as ${layout.columns[column].role}, so it cannot name the groups`,
    {
      advice: `add --column ${typed(`${which}=attribute`)}`,
      question: `Is ${quote(which)} a fact about each person, and none of her wishes?`,
      option: "columns",
      choices: [{ label: "Yes", value: { ...options.columns, [which]: "attribute" } }],
    },
  );
}
