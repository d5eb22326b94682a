/** Bad input, bad usage or a limit passed. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code = "ROOKCUT_INPUT";
}

/** A search reached its limits. This never means that no division exists. */
export class NotFoundError extends Error {
  override readonly name = "NotFoundError";
  readonly code = "ROOKCUT_NOT_FOUND";
}

/** A user's value as it appears in a message: quoted if it is text, and short. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? "a list" : "an object";
  }
  if (value === undefined) return "nothing";
  const text = String(value);
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return typeof value === "string" ? JSON.stringify(short) : short;
}
