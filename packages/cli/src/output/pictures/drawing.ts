import stringWidth from "string-width";
import { plain } from "../../terminal.ts";
import { type Content, type Markup, markup } from "../markup.ts";

export const INK = "#1c2530";
export const MUTED = "#566270";
export const RULE = "#d5dae0";
export const FONT = "system-ui, 'Segoe UI', Roboto, 'Liberation Sans', Arial, sans-serif";

// Paul Tol's "light" scheme, made for colour-blind readers and for dark text on top.
const COLOURS = [
  "#77aadd",
  "#eedd88",
  "#ee8866",
  "#44bb99",
  "#ffaabb",
  "#99ddff",
  "#bbcc33",
  "#dddddd",
  "#aaaa00",
];

/** Colours repeat, so a group's number always goes with its colour. */
export const colourOf = (group: number) => COLOURS[group % COLOURS.length];

/** A generous guess, since the reader's font is unknown. */
export function textWidth(text: string, size: number): number {
  const shown = plain(text);
  const broad = shown.match(/[\p{Lu}mw@%]/gu)?.length ?? 0;
  return size * (0.58 * stringWidth(shown) + 0.25 * broad);
}

export function shortened(text: string, size: number, room: number): string {
  if (text.length < room && textWidth(text, size) <= room) return text;
  let kept = "";
  for (const { segment } of new Intl.Segmenter("en").segment(text.slice(0, room))) {
    if (textWidth(`${kept}${segment}…`, size) > room) break;
    kept += segment;
  }
  return `${kept}…`;
}

interface TextStyle {
  size?: number;
  anchor?: "start" | "middle" | "end";
  fill?: string;
  bold?: boolean;
}

export function label(x: number, y: number, text: Content, style: TextStyle = {}): Markup {
  const { size = 13, anchor = "start", fill = INK, bold } = style;
  return markup`<text x="${x}" y="${y}" font-size="${size}" text-anchor="${anchor}" fill="${fill}"${
    bold && markup` font-weight="600"`
  }>${text}</text>\n`;
}

export function picture(width: number, height: number, title: string, body: Content): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}">
    <title>${title}</title>
    ${body}</svg>\n`;
}
