import { isolated, plain } from "@rookcut/common";

/** HTML or SVG that we wrote. Every other string is text, and is escaped. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template tag for both HTML and SVG. Numbers are coordinates or counts. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  const tidy = parts.map((part) => part.replace(/\n\s+/g, "\n"));
  return new Markup(tidy.reduce((source, part, k) => source + write(contents[k - 1]) + part));
}

function write(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Markup) return content.source;
  if (typeof content === "number") return `${Math.round(100 * content) / 100}`;
  if (typeof content !== "string") return content.map(write).join("");
  return isolated(escaped(content));
}

/** A name by itself, which takes its own direction. */
export const bdi = (name: string) => new Markup(`<bdi>${escaped(name)}</bdi>`);

function escaped(text: string): string {
  return plain(text)
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[\ufffe\uffff]/g, "\ufffd"); // XML forbids these two.
}

/** A whole HTML file, which may run no script and fetch nothing. */
export const page = (title: string, style: string, body: Content) =>
  markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <title>${title}</title>
    <style>${new Markup(style)}</style>
    </head>
    <body>${body}</body>
    </html>\n`.source;
