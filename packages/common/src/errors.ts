import { type Notice, notice, type Remedy, type Subject, sentenceOf } from "./notices.ts";

/** Bad input, bad usage or a limit passed. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code = "ROOKCUT_INPUT";
  /** The message as fields. An error that was made from a sentence has only a cause. */
  readonly notice: Notice;

  /** With fields, `message` replaces the sentence that would be made from them. */
  constructor(fault?: string | Notice, options?: { cause?: unknown; message?: string }) {
    const hasFields = typeof fault === "object";
    super(hasFields ? (options?.message ?? sentenceOf(fault)) : fault, options);
    this.notice = hasFields ? fault : { cause: this.message };
  }
}

/** @example refuse(option("slots"), "there is room for only 3") */
export function refuse(subject: Subject, cause: string, remedy?: Remedy): never {
  throw new InputError(notice(subject, cause, remedy));
}

/**
 * The fields of any refusal of input, or undefined for another error. It goes by the code, since
 * the verifier has a class of its own.
 */
export function noticeOf(error: unknown): Notice | undefined {
  const { code, message, notice: fields } = Object(error) as Partial<InputError>;
  return code === "ROOKCUT_INPUT" ? (fields ?? { cause: `${message}` }) : undefined;
}

/** A search reached its limits. This never means that no division exists. */
export class NotFoundError extends Error {
  override readonly name = "NotFoundError";
  readonly code = "ROOKCUT_NOT_FOUND";
}

/** A user's value as it appears in a message: quoted if it is text, and short. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null && !(value instanceof Number)) {
    return Array.isArray(value) ? "a list" : "an object";
  }
  if (value === undefined) return "nothing";
  const text = String(value);
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return typeof value === "string" ? JSON.stringify(short) : short;
}

/** The first few of a user's values as they appear in a message, with a mark if there are more. */
export const quoteFirst = (values: readonly unknown[], count: number) =>
  `${values.slice(0, count).map(quote).join(", ")}${values.length > count ? ", ..." : ""}`;
