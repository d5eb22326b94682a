import { bdi, markup } from "../markup.ts";
import { alphabetically } from "./programme.ts";

const ADDRESS = /([^\s<>()@,;]*)@[^\s<>()@,;]+\.[^\s<>()@,;]+/g;
const AFTER_A_NAME = /(?<=\S) ?<[^\s<>@]+@[^\s<>]+>/g;

/** A name as a handout shows it. Of an e-mail address, at most the part before the @ stays. */
export const shown = (name: string) =>
  bdi(name.includes("@") ? name.replace(AFTER_A_NAME, "").replace(ADDRESS, "$1") : name);

/** Each name has its comma with it, so that a line breaks only between names. */
export const shownList = (names: readonly string[]) =>
  names
    .toSorted(alphabetically)
    .map((name, k) => markup`<span>${shown(name)}${k < names.length - 1 && ","}</span> `);
