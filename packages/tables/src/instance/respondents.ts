// Who answered twice, and which answer counts.

import { quote } from "@rookcut/common";
import { ask, otherwise } from "../errors.ts";
import { cellOf, nameIn } from "../layout/shape.ts";
import type { AnswerColumn, Table } from "../reader/table.ts";
import { keyOf, lettersOf, placeOf, type Row } from "../sheet/sheet.ts";
import { parseMoment } from "../time/moment.ts";
import { addressIn, withoutAddresses } from "../words/addresses.ts";
import type { People } from "./people.ts";

/** The rows that count, in a table with a row for each person. */
export function respondents(table: Table, people: People): { row: Row; agent: number }[] {
  const { sheet, body, roles, options, notify } = table;
  const latest = new Map<string, { row: Row; agent: number }>();
  for (const row of body) {
    let agent = people.inRow(table, row);
    const about = [roles.layer, roles.day, roles.start]
      .map((column) => keyOf(cellOf(row, column) ?? ""))
      .join("\n");
    const earlier = latest.get(`${agent}\n${about}`)?.row;
    if (earlier) {
      const name = quote(withoutAddresses(nameIn(row, roles)) || "one person");
      const place = `${sheet.source}: ${sheet.unit}s ${earlier.number} and ${row.number}`;
      const hasAddress = [row, earlier].every((row) => addressIn(cellOf(row, roles.email) ?? ""));
      // A form can be sent again, but a poll's row is edited in place.
      const reading = hasAddress
        ? "last"
        : (options.sameName ?? (roles.timestamp === undefined ? askSameName(place, name) : "last"));
      if (reading === "last") {
        const last = isLater(cellOf(earlier, roles.timestamp), cellOf(row, roles.timestamp))
          ? earlier
          : row;
        const remedy =
          hasAddress || options.sameName
            ? undefined
            : otherwise("sameName", "separate", "for two people, add --same-name separate");
        notify(place, `${name} answered twice, and ${sheet.unit} ${last.number} counts`, remedy);
        if (last === earlier) continue;
      } else {
        agent = people.namesake(agent, placeOf(sheet, row));
      }
    }
    latest.set(`${agent}\n${about}`, { row, agent });
  }
  const answers = [...latest.values()];
  noteSharedAddresses(table, answers);
  return answers;
}

/** A parent may answer for two children, or somebody may have spelled her name in two ways. */
function noteSharedAddresses(
  { sheet, roles, notify }: Table,
  answers: readonly { row: Row; agent: number }[],
): void {
  const senders = new Map<string, { row: Row; agent: number }>();
  for (const { row, agent } of answers) {
    const address = addressIn(cellOf(row, roles.email) ?? "");
    const other = senders.get(address);
    if (address && other && other.agent !== agent) {
      notify(
        `${sheet.source}: ${sheet.unit}s ${other.row.number} and ${row.number}`,
        "one address has two names, which are read as two people",
      );
      return;
    }
    senders.set(address, { row, agent });
  }
}

/** The columns that count, in a table with a column for each person. */
export function columnsOfPeople(
  { sheet, header, options }: Table,
  columns: readonly AnswerColumn[],
  people: People,
): AnswerColumn[] {
  const latest = new Map<number, AnswerColumn>();
  for (const own of columns) {
    const { column, heading } = own;
    const place = placeOf(sheet, header, column);
    const agent = heading ? people.named(heading, "", () => place) : people.anonymous(place);
    const earlier = latest.get(agent)?.column;
    const both = `${placeOf(sheet, header)}, columns ${lettersOf(earlier ?? 0)} and ${lettersOf(column)}`;
    const isOther =
      earlier !== undefined &&
      (options.sameName ?? askSameName(both, quote(heading))) === "separate";
    latest.set(isOther ? people.namesake(agent, place) : agent, own);
  }
  return Array.from(latest, ([agent, column]) => ({ ...column, agent }));
}

function askSameName(place: string, name: string): never {
  return ask(place, `${name} is listed twice`, {
    advice:
      "add --same-name last if her last answer counts, or --same-name separate for two people",
    question: `${name} is listed twice. Is that one person, or two?`,
    option: "sameName",
    choices: [
      { label: "One: the last answer counts", value: "last" },
      { label: "Two people", value: "separate" },
    ],
  });
}

/** Whether one timestamp is after another, whichever of the day and the month comes first. */
function isLater(...timestamps: [string | undefined, string | undefined]): boolean {
  const moments = timestamps.map((text) => parseMoment(text ?? ""));
  const leads = (["dmy", "mdy"] as const).map((order) => {
    const [a, b] = moments.map((moment) => {
      const { day, clock, number } = moment ?? {};
      const days = day && !("weekday" in day) ? day[order] : number;
      return 1440 * Number(days) + (clock?.minutes.toNumber() ?? 0);
    });
    return a - b;
  });
  return leads.some((lead) => lead > 0) && !leads.some((lead) => lead <= 0);
}
