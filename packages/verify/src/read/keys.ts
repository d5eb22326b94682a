import { refuse, show } from "./errors.ts";
import { type Fields, readObject } from "./fields.ts";

/** An object in which every key asserts something, so that an unknown key cannot be passed over. */
export function readStrict(value: unknown, place: string, known: readonly string[]): Fields {
  const fields = readObject(value, place);
  for (const key of otherKeys(fields, known)) {
    const meant = nearMiss(key, known, fields);
    const hint = meant ? `did you mean "${meant}"?` : `the known keys are ${known.join(", ")}`;
    refuse(placeOf(place, key), `unknown key, which cannot be checked; ${hint}`);
  }
  return fields;
}

/**
 * An object that may carry extra fields, whose places are added to `unchecked`. A key that looks
 * like a known one is refused, since its writer believes that it is read. The top of a file is "".
 */
export function readLenient(
  value: unknown,
  place: string,
  known: readonly string[],
  unchecked: string[],
): Fields {
  const fields = readObject(value, place);
  for (const key of otherKeys(fields, known)) {
    const meant = nearMiss(key, known, fields);
    if (meant) refuse(placeOf(place, key), `unknown key; did you mean "${meant}"?`);
    unchecked.push(placeOf(place, key));
  }
  return fields;
}

/**
 * The top of a certificate or a plan, which states its terms in the field `section`.
 * One of those `terms` beside that field, and not in it, is refused. `search` is never checked.
 */
export function readTop(
  file: Fields,
  known: readonly string[],
  [section, terms]: readonly [string, readonly string[]],
): string[] {
  const unchecked: string[] = [];
  readLenient(file, "", [...known, "search"], unchecked);
  for (const key of otherKeys(file, known)) {
    const meant = terms.find((term) => isSpeltLike(key, term, 0));
    if (meant) refuse(placeOf("", key), `not read here; did you mean ${section}.${meant}?`);
  }
  return file.search == null ? unchecked : [...unchecked, "search"];
}

function otherKeys(fields: Fields, known: readonly string[]): string[] {
  return Object.keys(fields).filter((key) => !known.includes(key) && fields[key] !== undefined);
}

/** The place of a key of an object. */
export function placeOf(place: string, key: string): string {
  if (!/^[\p{L}_$][\p{L}\d_$-]{0,59}$/u.test(key)) return `${place}[${show(key)}]`;
  return place === "" ? key : `${place}.${key}`;
}

/** In a shorter key, two edits make another word: "time" and "title", "name" and "note". */
const LONG_KEY = 8;

/** The known key that `key` was probably meant to be. */
function nearMiss(key: string, known: readonly string[], fields: Fields): string | undefined {
  return known.find((candidate) => {
    const missing = fields[candidate] === undefined;
    // "players" beside "layers" is a word of its own.
    if (!missing && spellings(key)[0][0] !== candidate[0]) return false;
    return isSpeltLike(key, candidate, missing && candidate.length >= LONG_KEY ? 2 : 1);
  });
}

/** Case, separators and a plural are no edits. */
function isSpeltLike(key: string, other: string, edits: number): boolean {
  return spellings(key).some((a) => spellings(other).some((b) => withinEdits(a, b, edits)));
}

function spellings(key: string): string[] {
  const word = key.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  return [word, word.replace(/s$/, "")];
}

/** An edit adds, drops or changes a letter, or swaps two neighbours. */
function withinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const after = (i: number, j: number) => withinEdits(a.slice(at + i), b.slice(at + j), edits - 1);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return after(1, 0) || after(0, 1) || after(1, 1) || (swapped && after(2, 2));
}
