import { lengthOf } from "@rookcut/common";
import { type Markup, markup } from "../markup.ts";
import type { Span, Timetable } from "../timetable/timetable.ts";
import { INK, label, MUTED, shortened, textWidth } from "./drawing.ts";
import { colourOf } from "./palette.ts";

export const WIDTH = 880;
const [RULER, NAME, BAR, SPACE] = [26, 24, 42, 6];

export interface Chart {
  readonly body: Markup;
  readonly height: number;
  /** The spans too short to label, in words. The chart marks them with ▲. */
  readonly marked: string[];
}

/** One bar for each layer, cut into the groups' spans. */
export function divisionChart(timetable: Timetable): Chart {
  const { layers, byLayer, spans } = timetable;
  const rows = byLayer.map((own, layer) => {
    const top = RULER + layer * (NAME + BAR + SPACE) + NAME;
    // Marks go on top of their neighbours.
    const [wide, narrow] = [false, true].map((kind) =>
      own.filter((span) => isNarrow(timetable, span) === kind),
    );
    return markup`<g transform="translate(0 ${top})">
      ${label(0, -8, shortened(layers[layer], 14, WIDTH), { size: 14, bold: true })}
      ${wide.map((span) => block(timetable, span))}${narrow.map((span) => mark(timetable, span))}</g>\n`;
  });
  return {
    body: markup`${ruler(timetable)}${rows}`,
    height: RULER + layers.length * (NAME + BAR + SPACE),
    marked: spans
      .filter((span) => isNarrow(timetable, span))
      .map((span) => inWords(timetable, span)),
  };
}

function extent({ axis }: Timetable, { time: [from, to] }: Span): [left: number, width: number] {
  const left = WIDTH * axis.position(from);
  return [left, WIDTH * axis.position(to) - left];
}

const isNarrow = (timetable: Timetable, span: Span) =>
  extent(timetable, span)[1] < textWidth(`${span.group}`, 13) + 4;

export function inWords({ axis, layers, groups }: Timetable, span: Span): string {
  const when = `${axis.interval(span.time)} (${axis.duration(lengthOf(span.time))})`;
  return `${groups[span.group].name}, ${when}: ${layers[span.layer]}`;
}

function block(timetable: Timetable, span: Span): Markup {
  const [left, width] = extent(timetable, span);
  const [name, when] = [`Group ${span.group}`, timetable.axis.interval(span.time)];
  const hasName = textWidth(name, 13) + 6 <= width;
  const hasTime = hasName && textWidth(when, 11.5) + 6 <= width;
  const [middle, anchor] = [left + width / 2, "middle" as const];
  return markup`<g><title>${inWords(timetable, span)}</title>
    <rect x="${left + 1}" width="${width - 2}" height="${BAR}" rx="4" fill="${colourOf(span.group)}"/>
    ${label(middle, hasTime ? 18 : 26, hasName ? name : span.group, { anchor, bold: true })}${
      hasTime && label(middle, 33, when, { anchor, size: 11.5 })
    }</g>\n`;
}

function mark(timetable: Timetable, span: Span): Markup {
  const [left, width] = extent(timetable, span);
  const drawn = Math.max(width - 2, 2);
  const middle = Math.min(Math.max(left + width / 2, 4), WIDTH - 4);
  return markup`<g><title>${inWords(timetable, span)}</title>
    <rect x="${middle - drawn / 2}" width="${drawn}" height="${BAR}" fill="${colourOf(span.group)}"/>
    <path d="M${middle} ${BAR - 2}l4 8h-8z" fill="${INK}"/></g>\n`;
}

/** A tick at every knife, and as many of their times as fit. */
function ruler({ axis, spans }: Timetable): Markup {
  const style = { size: 12, fill: MUTED };
  const [first, last] = axis.span.map(axis.moment).map((text) => shortened(text, 12, WIDTH / 3));
  const labels = [label(0, 12, first, style), label(WIDTH, 12, last, { ...style, anchor: "end" })];
  const knives = new Map(
    spans.map(({ time: [from] }) => [Math.round(WIDTH * axis.position(from)), from]),
  );
  const limit = WIDTH - textWidth(last, 12);
  let reached = textWidth(first, 12);
  for (const [x, knife] of knives) {
    const text = axis.moment(knife);
    const half = textWidth(text, 12) / 2 + 4;
    if (x - half < reached || x + half > limit) continue;
    labels.push(label(x, 12, text, { ...style, anchor: "middle" }));
    reached = x + half;
  }
  const ticks = [...knives.keys(), WIDTH].map((x) => `M${Math.min(x + 0.5, WIDTH - 0.5)} 17v6`);
  return markup`<path d="M0 22.5H${WIDTH}${ticks}" stroke="${MUTED}" fill="none"/>\n${labels}`;
}
