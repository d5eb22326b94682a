import { checkChoice, option } from "@rookcut/common";
import { stringify } from "csv-stringify/browser/esm/sync";
import {
  type Participant,
  type Programme,
  type ProgrammeOptions,
  programmeOf,
} from "../handout/programme.ts";
import type { Result } from "../result.ts";
import { stated } from "../wording/lists.ts";
import { asText, dataCsv } from "./data.ts";
import { CSV_LAYOUTS } from "./layouts.ts";

export interface CsvOptions extends ProgrammeOptions {
  /**
   * `data`, the default, is for programs. The others are for planners, and need a plan: `meetings`
   * has a row for each person and meeting, and `people` one row for each person.
   */
  layout?: (typeof CSV_LAYOUTS)[number];
}

export function csv(result: Result, options: CsvOptions): Iterable<string> {
  const { layout = "data", sortBy } = options;
  checkChoice(option("layout"), layout, CSV_LAYOUTS);
  if (layout === "data") return dataCsv(result);
  const programme = programmeOf(result, options, "csvLayout");
  const hasGroups = programme.groups.length > 0;
  const { head, rowsOf } = layout === "people" ? oneRow(programme) : rowForEachMeeting(programme);
  const rows = programme.people.flatMap((person) => {
    const who = stated([person.name, sortBy && person.entry, hasGroups && person.group.name]);
    return rowsOf(person).map((cells) => [...who, ...cells]);
  });
  const headings = stated(["Name", sortBy?.heading, hasGroups && "Group", ...head]);
  return [headings, ...rows].map((row) => stringify([row.map(asText)]));
}

/** The columns after those that say who a row is about. */
interface Layout {
  readonly head: readonly string[];
  readonly rowsOf: (person: Participant) => string[][];
}

function oneRow({ times, activities, slots }: Programme): Layout {
  return {
    head: slots.map(({ time }) => times.whole(time)),
    rowsOf: ({ group }) => [
      slots.map(({ layerOf }) => activities[layerOf[group.index] ?? -1] ?? ""),
    ],
  };
}

function rowForEachMeeting({ times, activities, slots, hasHours }: Programme): Layout {
  const head = ["Activity", ...(hasHours ? ["Day", "Start", "End"] : ["When"])];
  const when = slots.map(({ time }) =>
    hasHours ? [times.of(time).day || times.dates, ...times.ends(time)] : [times.whole(time)],
  );
  return {
    head,
    rowsOf({ group }) {
      const rows = slots.flatMap(({ layerOf }, k) => {
        const layer = layerOf[group.index];
        return layer === null ? [] : [[activities[layer], ...when[k]]];
      });
      return rows.length > 0 ? rows : [head.map(() => "")];
    },
  };
}
