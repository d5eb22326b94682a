import { type Interval, lengthOf, sum, totalLength } from "@rookcut/common";
import { type Content, type Markup, markup } from "../markup.ts";
import type { Group } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import {
  closedBetween,
  freeIn,
  type Slot,
  showsFreeGroups,
  type Timetable,
} from "../timetable/timetable.ts";
import { countPeople, groupList, ranges } from "../wording/lists.ts";
import { hasGroupColumns } from "../wording/schedule.ts";
import { type Chart, inWords, WIDTH } from "./chart.ts";
import { at, label, MUTED, PALE, RULE, shortened, textWidth } from "./drawing.ts";
import { colourOf } from "./palette.ts";

const [ROW, SPACE, DAY_LINE, TIME_LINE, BAND_SPACE] = [34, 3, 26, 14, 18];
/** The room before a slot, for whatever lies between it and the one before. */
const GAPS = { none: 0, unused: 7, night: 14, closed: 26 };
const [WIDEST_NAME, TIME_SIZE] = [170, 11];

interface Row {
  readonly name: string;
  /** What the row has in a slot, drawn from x = 0. */
  readonly cell: (slot: Slot, width: number) => Content;
}

interface Column {
  readonly slot: Slot;
  readonly day: string;
  /** Its heading, on one line and on two. */
  readonly heading: [whole: string, first: string, second: string];
  readonly gap: keyof typeof GAPS;
  /** What the closed time before it is called. */
  readonly closure: string;
  /** The width that its labels need. */
  readonly least: number;
}

/**
 * A plan as a grid with a column for each slot. Time between slots is a narrow gap however long it
 * is, and slots that do not fit side by side go on in a band below.
 */
export function rotaChart(timetable: Timetable, slots: readonly Slot[]): Chart {
  const byGroup = namesFit(timetable, slots);
  const rows = byGroup ? groupRows(timetable) : activityRows(timetable);
  const widest = rows.reduce((most, { name }) => Math.max(most, textWidth(name, 13)), 0);
  const left = Math.min(widest, WIDEST_NAME) + 10;
  const cellWidth = byGroup ? activityWidth(timetable) : 0;
  const columns = columnsOf(timetable, slots, cellWidth);

  let height = -BAND_SPACE;
  const body = bandsOf(columns, WIDTH - left).map((band) => {
    const drawn = drawBand(band, rows, left);
    const top = height + BAND_SPACE;
    height = top + drawn.height;
    return at(0, top, drawn.body);
  });
  return { body: markup`${body}`, height, marked: [] };
}

const activityWidth = ({ layers }: Timetable) =>
  layers.reduce((most, name) => Math.max(most, textWidth(name, 13)), 0) + 8;

/** Where the table has a column for each group, the picture has a row, if the names fit in it. */
const namesFit = (timetable: Timetable, slots: readonly Slot[]) =>
  hasGroupColumns(timetable) &&
  activityWidth(timetable) <= (2 * WIDTH) / Math.max(slots.length + 4, 8);

function groupRows(timetable: Timetable): Row[] {
  return timetable.groups.map(({ index: group, name }) => ({
    name,
    cell(slot, width) {
      const layer = slot.layerOf[group];
      if (layer === null) return box(width, PALE);
      const title = inWords(timetable, { time: slot.time, group, layer });
      return block(width, title, colourOf(group), timetable.layers[layer]);
    },
  }));
}

function activityRows(timetable: Timetable): Row[] {
  const { layers, byLayer } = timetable;
  const rows = layers.map(
    (name, layer): Row => ({
      name,
      cell(slot, width) {
        const present = slot.groupsAt[layer];
        if (present.length === 0) return box(width, PALE);
        if (timetable.personal) {
          const count = countPeople(present.length);
          const text = textWidth(count, 13) + 8 <= width ? count : `${present.length}`;
          return block(width, `${name}: ${count}`, colourOf(layer), text);
        }
        const titles = present.map(({ index }) =>
          inWords(timetable, { time: slot.time, group: index, layer }),
        );
        const colour = present.length === 1 ? colourOf(present[0].index) : RULE;
        return block(width, titles.join("; "), colour, fitted(timetable, present, width));
      },
    }),
  );
  const free: Row = {
    name: "Free",
    cell(slot, width) {
      const idle = freeIn(timetable, slot);
      if (idle.length === 0) return box(width, PALE);
      return block(width, `Free: ${groupList(idle)}`, PALE, fitted(timetable, idle, width));
    },
  };
  const used = rows.filter((_, layer) => byLayer[layer].length > 0);
  return hasFreeRow(timetable) ? [...used, free] : used;
}

const hasFreeRow = (timetable: Timetable) => !timetable.personal && showsFreeGroups(timetable);

/** Groups by their numbers alone, or by their own names. */
const briefly = (groups: readonly Group[]) =>
  groups[0]?.isNumbered === false ? groupList(groups) : ranges(groups.map(({ number }) => number));

/** Single groups all keep the word "Group" or all lose it, so that a column looks even. */
function fitted({ groups: all }: Timetable, groups: readonly Group[], width: number): string {
  const longest =
    groups.length === 1 && groups[0].isNumbered ? `Group ${all.length}` : groupList(groups);
  return textWidth(longest, 13) + 8 <= width
    ? groupList(groups)
    : shortened(briefly(groups), 13, width);
}

function columnsOf(timetable: Timetable, slots: readonly Slot[], cellWidth: number): Column[] {
  const { axis } = timetable;
  const isNamed = axis.inDays || axis.inPeriods;
  const times = slots.map(({ time }) => (isNamed ? namesOf(axis, time) : axis.onDay(time)));
  const listsGroups = cellWidth === 0 && !timetable.personal;
  const listsFree = listsGroups && hasFreeRow(timetable);
  return slots.map((slot, k) => {
    const { day, start, end } = times[k];
    const heading: Column["heading"] = axis.periods
      ? [`Period ${k + 1}`, "Period", `${k + 1}`]
      : [
          isNamed ? `${start} ${end}` : `${start}${/[- ]/.test(start + end) ? " to " : "–"}${end}`,
          start,
          end,
        ];
    const before = slots[k - 1];
    let gap: Column["gap"] = "none";
    if (before && !before.time[1].equals(slot.time[0])) gap = "unused";
    const closed = before && closedBetween(axis, before.time, slot.time);
    if (closed) gap = "closed";
    if (before && times[k - 1].day !== day) gap = "night";
    const lines = heading.slice(1).map((line) => textWidth(line, TIME_SIZE) + 4);
    const dayShare = textWidth(day, 13) / times.filter((other) => other.day === day).length;
    const lists = [...(listsGroups ? slot.groupsAt : []), listsFree ? freeIn(timetable, slot) : []];
    const widths = lists.map((groups) => textWidth(briefly(groups), 13));
    const least = Math.min(Math.max(...lines, dayShare, ...widths, cellWidth, 30), WIDTH / 3);
    return { slot, day, heading, gap, closure: closed ? axis.nameOf(closed) : "", least };
  });
}

/** Whole days and periods have no line for the day, and their name is broken in the middle. */
function namesOf(axis: Axis, time: Interval): ReturnType<Axis["onDay"]> {
  const words = axis.interval(time).split(" ");
  const half = Math.ceil(words.length / 2);
  return { day: "", start: words.slice(0, half).join(" "), end: words.slice(half).join(" ") };
}

/** As few bands as there can be, with about as many columns in each. */
function bandsOf(columns: readonly Column[], room: number): Column[][] {
  const pack = (most: number) => {
    const bands: Column[][] = [];
    let used = Infinity;
    for (const column of columns) {
      used += GAPS[column.gap] + column.least;
      if (used <= room && bands[bands.length - 1].length < most) {
        bands[bands.length - 1].push(column);
      } else {
        bands.push([{ ...column, gap: "none" }]);
        used = column.least;
      }
    }
    return bands;
  };
  const fewest = pack(Infinity);
  const even = pack(Math.ceil(columns.length / fewest.length));
  return even.length === fewest.length ? even : fewest;
}

/** Widths in proportion to the slots' lengths, but for those that their labels need wider. */
function widthsOf(band: readonly Column[], room: number): number[] {
  const total = totalLength(band.map(({ slot }) => slot.time));
  const shares = band.map(({ slot }) =>
    total.sign > 0 ? lengthOf(slot.time).over(total).toNumber() : 1 / band.length,
  );
  const usable = room - sum(band.map(({ gap }) => GAPS[gap]));
  const spare = usable - sum(band.map(({ least }) => least));
  const wants = band.map(({ least }, k) => Math.max(shares[k] * usable - least, 0));
  return band.map(({ least }, k) => least + (spare * wants[k]) / (sum(wants) || 1));
}

function drawBand(band: readonly Column[], rows: readonly Row[], left: number) {
  const widths = widthsOf(band, WIDTH - left);
  const fitsOneLine = (size: number) =>
    band.every(({ heading }, k) => textWidth(heading[0], size) + 4 <= widths[k]);
  const [isRoomy, size] = [fitsOneLine(TIME_SIZE), fitsOneLine(13) ? 13 : TIME_SIZE];
  const timesTop = band.some(({ day }) => day !== "") ? DAY_LINE : 0;
  const top = timesTop + (isRoomy ? 1 : 2) * TIME_LINE + 5;
  const depth = rows.length * (ROW + SPACE) - SPACE;
  const rowTop = (row: number) => top + row * (ROW + SPACE);

  let x = left;
  const columns = band.map(({ slot, day, heading, gap, closure }, k) => {
    const width = widths[k];
    const start = x + GAPS[gap];
    x = start + width;
    const lines = (isRoomy ? heading.slice(0, 1) : heading.slice(1)).map((line, row) =>
      label(width / 2, timesTop + 12 + row * TIME_LINE, shortened(line, size, width), {
        size,
        anchor: "middle",
        fill: MUTED,
      }),
    );
    const isNewDay = day !== band[k - 1]?.day;
    const lead = isNewDay ? 0 : GAPS[gap] + 2;
    return at(start, 0, [
      day !== "" && markup`<path d="M${1 - lead} 20.5H${width - 1}" stroke="${MUTED}"/>\n`,
      day !== "" && isNewDay && label(1, 14, shortened(day, 13, WIDTH - start), { bold: true }),
      gap === "closed" && at(-GAPS.closed, top, closedMark(closure, depth)),
      lines,
      rows.map(({ cell }, row) => at(0, rowTop(row), cell(slot, width))),
    ]);
  });
  const names = rows.map(({ name }, row) =>
    label(0, rowTop(row) + 22, shortened(name, 13, WIDEST_NAME), { bold: true }),
  );
  return { body: [names, columns], height: top + depth };
}

function closedMark(name: string, depth: number): Markup {
  const style = { size: 10, anchor: "middle", fill: MUTED } as const;
  return markup`<rect x="4" width="${GAPS.closed - 8}" height="${depth}" rx="4" fill="none" stroke="${RULE}"/>
    <g transform="rotate(-90)">${label(-depth / 2, GAPS.closed / 2 + 3.5, shortened(name, style.size, Math.max(depth, 40)), style)}</g>\n`;
}

const box = (width: number, fill: string) =>
  markup`<rect x="1" width="${width - 2}" height="${ROW}" rx="4" fill="${fill}"/>`;

const block = (width: number, title: string, fill: string, text: Content) =>
  markup`<title>${title}</title>${box(width, fill)}
    ${label(width / 2, 22, text, { anchor: "middle", bold: fill !== PALE })}`;
