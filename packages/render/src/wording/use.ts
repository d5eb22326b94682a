// How full each activity is.
import { sum } from "@rookcut/common";
import type { Result } from "../result.ts";
import { areGraded, rankings } from "../timetable/choices.ts";
import { isOpen, type Slot, type Timetable } from "../timetable/timetable.ts";
import { stated } from "./lists.ts";
import type { Table } from "./tables.ts";
import { choicesMatter } from "./wishes.ts";

/** Up to this many slots have a column each. More have a row each. */
export const MOST_SLOT_COLUMNS = 8;

/** What an activity's cell holds where it has nobody. */
export const vacancy = (timetable: Timetable, layer: number, slot: Slot) =>
  isOpen(timetable, layer, slot) ? "–" : "closed";

export const headcountIn = (timetable: Timetable, layer: number, slot: Slot) =>
  `${slot.headcounts[layer] || vacancy(timetable, layer, slot)}`;

/** A row for each activity, where head counts matter: its places, and how many it has in each slot. */
export function useTable(result: Result, timetable: Timetable): Table<string> | undefined {
  const { axis, layers, limits, personal, slots = [] } = timetable;
  const places = limits.map(placesOf);
  const hasPlaces = places.some((text) => text !== "");
  if (layers.length === 1 || !(personal || hasPlaces)) return undefined;

  const free = slots.map((slot) => timetable.names.length - sum(slot.headcounts));
  const demand = firstChoiceCounts(result, timetable);
  const columns = stated<Column>([
    hasPlaces && { title: "Places", cell: (layer) => places[layer] },
    ...(slots.length <= MOST_SLOT_COLUMNS ? slots : []).map((slot, k) => ({
      title: axis.interval(slot.time),
      cell: (layer: number) => headcountIn(timetable, layer, slot),
      free: `${free[k] || "–"}`,
    })),
    slots.length > 1 && {
      title: "In all",
      cell: (layer) => `${sum(slots.map(({ headcounts }) => headcounts[layer]))}`,
    },
    demand && { title: "First choice of", cell: (layer) => `${demand[layer]}` },
  ]);
  const rows = layers.map((name, layer) => [name, ...columns.map(({ cell }) => cell(layer))]);
  if (slots.length <= MOST_SLOT_COLUMNS && sum(free) > 0) {
    rows.push(["(free)", ...columns.map((column) => column.free ?? "")]);
  }
  return { head: ["Activity", ...columns.map(({ title }) => title)], rows, keys: 1, figures: 1 };
}

interface Column {
  readonly title: string;
  readonly cell: (layer: number) => string;
  /** Its cell in the row of those who are free. */
  readonly free?: string;
}

function placesOf(limit: Timetable["limits"][number]): string {
  const { min, max } = limit ?? {};
  if (max == null) return min ? `${min}+` : "";
  return min && min < max ? `${min}–${max}` : `${max}`;
}

function firstChoiceCounts(result: Result, timetable: Timetable): number[] | undefined {
  const all = choicesMatter(timetable) && rankings(result, timetable);
  if (!all || !areGraded(all)) return undefined;
  const counts = timetable.layers.map(() => 0);
  for (const { rankOf } of all) for (const [layer, rank] of rankOf) if (rank === 1) counts[layer]++;
  return counts;
}
