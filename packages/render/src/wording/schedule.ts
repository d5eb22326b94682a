import { type Interval, lengthOf } from "@rookcut/common";
import type { Group } from "../result.ts";
import {
  closedBetween,
  freeIn,
  isRotation,
  isShared,
  type Slot,
  type Span,
  showsFreeGroups,
  type Timetable,
} from "../timetable/timetable.ts";
import { firstOf, groupList, stated } from "./lists.ts";
import type { Cell, Table } from "./tables.ts";
import { headcountIn, MOST_SLOT_COLUMNS, vacancy } from "./use.ts";

const MOST_GROUP_COLUMNS = 12;
const MOST_NAMED = 20;
/** More would crowd the slots, whose times show the gaps anyway. */
const MOST_CLOSED_ROWS = 3;

/** With personal timetables in a few slots, the use of each activity says it all. */
export const needsSchedule = ({ personal, layers, slots = [] }: Timetable) =>
  !personal || layers.length === 1 || slots.length > MOST_SLOT_COLUMNS;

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
  const gaps = slots.map((slot, k) =>
    k > 0 ? closedBetween(axis, slots[k - 1].time, slot.time) : undefined,
  );
  const showsGaps = axis.named.length > 0 || stated(gaps).length <= MOST_CLOSED_ROWS;
  const rows = slots.flatMap((slot, k) => {
    const closed = showsGaps && gaps[k];
    return [
      ...(closed
        ? [
            row(
              closed,
              axis.nameOf(closed),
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
  const endsInList = timetable.personal && timetable.layers.length === 1;
  return { head, rows, keys: endsInList ? head.length : keys, endsInList };
}

/** A column for each activity or for each group, whichever leaves fewer cells empty or crowded. */
export const hasGroupColumns = (timetable: Timetable) =>
  !timetable.personal &&
  (timetable.layers.length > timetable.groups.length ||
    (timetable.layers.length > 1 &&
      timetable.groups.length <= MOST_GROUP_COLUMNS &&
      isShared(timetable)));

function rotaColumns(timetable: Timetable): { title: Cell; cell: (slot: Slot) => Cell }[] {
  const { layers, groups, personal } = timetable;
  if (personal && layers.length === 1) {
    const who = ({ groupsAt }: Slot) =>
      firstOf(
        groupsAt[0].map(({ name }) => name),
        MOST_NAMED,
      ).join(", ");
    return [
      { title: "People", cell: (slot) => headcountIn(timetable, 0, slot) },
      { title: layers[0], cell: who },
    ];
  }
  if (personal) {
    return layers.map((title, layer) => ({
      title,
      cell: (slot) => headcountIn(timetable, layer, slot),
    }));
  }
  if (hasGroupColumns(timetable)) {
    return groups.map((group) => ({
      title: group,
      cell: ({ layerOf }) => layers[layerOf[group.index] ?? -1] ?? "free",
    }));
  }
  const activities = layers.map((title, layer) => ({
    title,
    cell: (slot: Slot) => groupsCell(slot.groupsAt[layer]) ?? vacancy(timetable, layer, slot),
  }));
  const free = { title: "Free", cell: (slot: Slot) => groupsCell(freeIn(timetable, slot)) ?? "–" };
  return showsFreeGroups(timetable) ? [...activities, free] : activities;
}

const groupsCell = (groups: readonly Group[]): Cell | undefined =>
  groups.length > 1 ? groupList(groups) : groups[0];
