/** The input cannot be read, or is past a limit. That is not the same as a false claim. */
export class UnreadableError extends Error {
  override readonly name = "UnreadableError";
  readonly code = "ROOKCUT_INPUT";
  /** A path such as `rules.step`, or a line and a column. The message is the place and the cause. */
  place = "";
  /** Whether the place is in `options.instance`, and not in the file that is checked. */
  inGivenInstance = false;

  /** The place and the cause, in the shape that all of rookcut's errors have them. */
  get notice(): { place?: string; cause: string } {
    const cause = typeof this.cause === "string" ? this.cause : this.message;
    return this.place ? { place: this.place, cause } : { cause };
  }
}

export function refuse(place: string, cause: string): never {
  throw Object.assign(new UnreadableError(`${place}: ${cause}`, { cause }), { place });
}

/** A user's value as it appears in a message. */
export function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null && !(value instanceof Number)) return "an object";
  const text = String(value).replace(/^(.{57}).{4,}/s, "$1...");
  return typeof value === "string" ? JSON.stringify(text) : text;
}

/** The first few names of a list. */
export function showNames(names: readonly string[]): string {
  const rest = names.length > 8 ? `, and ${names.length - 8} more` : "";
  return names.slice(0, 8).map(show).join(", ") + rest;
}
