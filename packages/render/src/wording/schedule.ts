import { type Interval, lengthOf } from "@rookcut/common";
import {
  closedBetween,
  freeIn,
  isRotation,
  type Slot,
  type Span,
  showsFreeGroups,
  type Timetable,
} from "../timetable/timetable.ts";
import { groupList } from "./lists.ts";
import type { Cell, Table } from "./tables.ts";

/** A rotation table where all layers share their knives, and otherwise each group's day. */
export function scheduleTable(timetable: Timetable): Table {
  const { axis, layers, groups, byLayer, byGroup, slots } = timetable;
  if (slots) return rotaTable(timetable, slots);
  const when = ({ time }: Span) => [axis.interval(time), axis.duration(lengthOf(time))];
  if (isRotation(timetable)) {
    return {
      head: ["Time", "Length", ...layers],
      rows: byLayer[0].map((slot, k) => [
        ...when(slot),
        ...byLayer.map((spans) => groups[spans[k].group]),
      ]),
      keys: 2,
    };
  }
  return {
    head: ["Group", "Time", "Length", "Activity"],
    rows: byGroup.flat().map((span) => [groups[span.group], ...when(span), layers[span.layer]]),
    keys: 4,
  };
}

/** A row for each slot of a plan, and for the closed time between two slots of a day. */
function rotaTable(timetable: Timetable, slots: readonly Slot[]): Table {
  const { axis } = timetable;
  const columns = rotaColumns(timetable);
  const areEqualPeriods =
    axis.periods &&
    axis.closed.length === 0 &&
    slots.every((slot) => lengthOf(slot.time).equals(lengthOf(slots[0].time)));
  const keys = areEqualPeriods ? 1 : 2;
  const row = (time: Interval, length: string, cells: Cell[]) => [
    ...[axis.interval(time), length].slice(0, keys),
    ...cells,
  ];
  const rows = slots.flatMap((slot, k) => {
    const closed = k > 0 ? closedBetween(axis, slots[k - 1].time, slot.time) : undefined;
    return [
      ...(closed
        ? [
            row(
              closed,
              "closed",
              columns.map(() => ""),
            ),
          ]
        : []),
      row(
        slot.time,
        axis.duration(lengthOf(slot.time)),
        columns.map(({ cell }) => cell(slot)),
      ),
    ];
  });
  const head = [...["Time", "Length"].slice(0, keys), ...columns.map(({ title }) => title)];
  return { head, rows, keys };
}

/** A column for each activity or for each group, whichever are fewer, so that no cell is empty. */
function rotaColumns(timetable: Timetable): { title: Cell; cell: (slot: Slot) => Cell }[] {
  const { layers, groups } = timetable;
  if (layers.length > groups.length) {
    return groups.map((group) => ({
      title: group,
      cell: ({ layerOf }) => layers[layerOf[group.index] as number],
    }));
  }
  const activities = layers.map((title, layer) => ({
    title,
    cell: ({ layerOf }: Slot) => groups[layerOf.indexOf(layer)],
  }));
  const free = (slot: Slot) => {
    const idle = freeIn(timetable, slot);
    return idle.length === 1 ? idle[0] : groupList(idle.map(({ number }) => number));
  };
  return showsFreeGroups(timetable) ? [...activities, { title: "Free", cell: free }] : activities;
}
