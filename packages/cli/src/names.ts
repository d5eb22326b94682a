import { option, quote, refuse } from "@rookcut/common";

/**
 * The names in a list such as `Ada,Bo`. A name with a comma may stand as it is, where that can be
 * read in only one way, or in double quotes, or with a backslash before the comma.
 * `find` gives the known name that a text stands for.
 */
export function splitNames(
  text: string,
  known: ReadonlySet<string>,
  flag: string,
  find = (name: string) => (known.has(name) ? name : undefined),
): string[] {
  const parts = text.match(/(?<=^|,)(?:\s*"(?:[^"]|"")*"\s*(?=,|$)|(?:\\,|[^,])*)/g) ?? [];
  const nameOf = (raw: string) => {
    const unquoted = /^\s*"(.*)"\s*$/s.exec(raw)?.[1].replaceAll('""', '"');
    const spellings = [raw, raw.trim(), unquoted, raw.trim().replaceAll("\\,", ",")];
    return spellings
      .flatMap((name) => (name ? [name, name.normalize()] : []))
      .map((name) => find(name))
      .find((name) => name !== undefined);
  };
  const longest = [...known].reduce((most, name) => Math.max(most, `${name}`.split(",").length), 1);
  // `readings[k]` holds up to two ways to read the first k parts.
  const readings: string[][][] = [[[]]];
  for (let end = 1; end <= parts.length; end++) {
    readings.push([]);
    for (let start = Math.max(end - longest, 0); start < end; start++) {
      const name = nameOf(parts.slice(start, end).join(","));
      if (name !== undefined) readings[end].push(...readings[start].map((own) => [...own, name]));
    }
    readings[end].splice(2);
  }
  const [first, second] = readings[parts.length];
  if (second) {
    refuse(
      option(flag),
      `${quote(text)} can be read in two ways; put each name that has a comma in double quotes`,
    );
  }
  if (first || known.size === 0) return first ?? [];
  const unknown = parts[readings.findLastIndex((own) => own.length > 0)].trim();
  refuse(option(flag), `nobody is named ${quote(unknown)}`);
}
