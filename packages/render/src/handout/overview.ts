// The whole timetable, for the wall.
import { sum } from "@rookcut/common";
import { type Content, type Markup, markup } from "../markup.ts";
import type { Slot } from "../timetable/timetable.ts";
import { countPeople, groupList } from "../wording/lists.ts";
import { shown, shownList } from "./names.ts";
import { activitiesInUse, attendance, type Item, type Programme } from "./programme.ts";

/** What one page holds: columns side by side, groups with a row each, and names. */
const [MOST_COLUMNS, MOST_GROUPS, MOST_NAMES] = [8, 20, 400];
/** With more rows or names than these, the type is smaller. */
const [MANY_ROWS, MANY_NAMES] = [16, 160];

/** A group or an activity, with what it has in each slot. */
interface Line {
  readonly title: Content;
  readonly cell: (slot: Slot) => Content;
}

export function overview(programme: Programme): Markup {
  const { groups, people, slots, items } = programme;
  const places = sum(slots.flatMap(({ headcounts }) => headcounts));
  const names = groups.length > 0 ? people.length : places;
  const lines = linesOf(programme, names <= MOST_NAMES);
  const isTall = lines.length <= MOST_COLUMNS || items.length > lines.length;
  const isDense =
    Math.max(lines.length, items.length) > MANY_ROWS || (names > MANY_NAMES && names <= MOST_NAMES);
  return markup`<div class="${isDense ? "whole dense" : "whole"}">
    ${isTall ? rowForEachTime(programme, lines) : columnForEachTime(programme, lines)}
    ${groups.length > 0 && names <= MOST_NAMES && members(programme)}</div>\n`;
}

function linesOf(programme: Programme, hasRoomForNames: boolean): Line[] {
  const { activities, groups, slots } = programme;
  if (groups.length > 0 && groups.length <= MOST_GROUPS && activities.length > 1) {
    return groups.map(({ index, name }) => ({
      title: shown(name),
      cell({ layerOf }) {
        const layer = layerOf[index];
        return layer === null ? markup`<i>Free</i>` : shown(activities[layer]);
      },
    }));
  }
  const present = new Map(slots.map((slot) => [slot, attendance(programme, slot)]));
  const who = (slot: Slot, layer: number): Content => {
    const people = present.get(slot)?.[layer] ?? [];
    if (people.length === 0) return markup`<i>–</i>`;
    if (groups.length > 0) return shown(groupList(slot.groupsAt[layer]));
    return hasRoomForNames ? shownList(people.map(({ name }) => name)) : countPeople(people.length);
  };
  return activitiesInUse(programme).map(({ name, layer }) => ({
    title: shown(name),
    cell: (slot) => who(slot, layer),
  }));
}

function rowForEachTime({ times, items }: Programme, lines: readonly Line[]): Markup {
  const rows = items.map((item, k) => {
    const { day, hours } = times.of(item.time);
    const isNewDay = day !== "" && (k === 0 || day !== times.of(items[k - 1].time).day);
    const cells = item.slot
      ? lines.map(({ cell }) => markup`<td>${cell(item.slot)}</td>`)
      : markup`<td class="closed" colspan="${lines.length}">${shown(item.name)}</td>`;
    return markup`${isNewDay && markup`<tr class="day"><th colspan="${lines.length + 1}">${day}</th></tr>`}
      <tr><th scope="row" class="time">${hours}</th>${cells}</tr>\n`;
  });
  return markup`<table><thead><tr><th class="time">Time</th>${lines.map(({ title }) => markup`<th>${title}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table>\n`;
}

function columnForEachTime({ times, items, groups }: Programme, lines: readonly Line[]): Markup {
  const cellOf = (item: Item, line: Line, row: number) =>
    item.slot
      ? markup`<td>${line.cell(item.slot)}</td>`
      : row === 0 && markup`<td class="closed" rowspan="${lines.length}">${shown(item.name)}</td>`;
  const rows = lines.map(
    (line, row) =>
      markup`<tr><th scope="row">${line.title}</th>${items.map((item) => cellOf(item, line, row))}</tr>\n`,
  );
  return markup`<table><thead><tr><th>${groups.length > 0 ? "Timetable" : "Activity"}</th>${items.map(({ time }) => markup`<th>${times.whole(time)}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table>\n`;
}

function members({ groups, people }: Programme): Markup {
  const lists = groups.map(({ index, name }) => {
    const names = people.filter(({ group }) => group.index === index).map((person) => person.name);
    return markup`<dt>${shown(name)}</dt><dd>${shownList(names)}</dd>\n`;
  });
  return markup`<dl>${lists}</dl>\n`;
}
