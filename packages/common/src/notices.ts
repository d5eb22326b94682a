/** A value of an option that settles a doubt or mends a fault. */
export interface Remedy {
  /** The library's name for the option, such as `dateOrder`. */
  readonly option: string;
  /** The option's whole new value. It is missing where only the user can know it. */
  readonly value?: unknown;
  /** The remedy for one who types flags, such as `otherwise add --date-order mdy`. */
  readonly advice: string;
}

/**
 * An error or a note as plain data, so that the command and the page can each word it in their own
 * way, and neither has to take a sentence apart.
 */
export interface Notice {
  /** Where in the input it arose, such as `poll.csv, line 3` or `agents[2].name`. */
  readonly place?: string;
  /** The library's names for the options concerned. They head the sentence if it has no place. */
  readonly options?: readonly string[];
  /** What is wrong, or what was assumed. It names no flag. */
  readonly cause: string;
  readonly remedy?: Remedy;
}

/** What a notice is about: a place in the input, or `option(...)`. */
export type Subject = string | Pick<Notice, "place" | "options">;

/** The subject of a notice about these options. */
export const option = (...options: string[]): Subject => ({ options });

/** @example notice(option("minSlot", "step"), "no slot fits") */
export function notice(subject: Subject, cause: string, remedy?: Remedy): Notice {
  const about = typeof subject === "string" ? { place: subject } : subject;
  return { ...about, cause, ...(remedy && { remedy }) };
}

/** The command's flag for an option: `--min-slot` for `minSlot`. */
export const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** A notice as one sentence. By default, options have the library's names. */
export function sentenceOf(
  { place, options = [], cause, remedy }: Notice,
  spell: (option: string) => string = (name) => name,
): string {
  const subject = place ?? [...new Set(options.map((name) => spell(name)))].join(", ");
  return `${subject && `${subject}: `}${cause}${remedy ? `; ${remedy.advice}` : ""}`;
}

/** The same notice, with the name of its file before its place. */
export function inFile(file: string, { place, ...rest }: Notice): Notice {
  const inner = place ?? rest.options?.join(", ");
  return { ...rest, place: inner ? `${file}: ${inner}` : file };
}

/** The two ways to hear of something that is worth knowing, but is no error. */
export interface Listeners {
  /** Is given each note as a sentence. */
  onNote?: (note: string) => void;
  /** Is given each note as fields. */
  onNotice?: (notice: Notice) => void;
}

export function tell({ onNote, onNotice }: Listeners, note: Notice): void {
  onNote?.(sentenceOf(note));
  onNotice?.(note);
}
