// Errors and notes as the page words them: an option goes by its label, and no flag is named.
import { InputError, inFile, type Notice, noticeOf, sentenceOf } from "@rookcut/common";
import { LABELS, type RuleName } from "./rules.ts";

/** The fields of the form that a notice is about. */
export const fieldsIn = ({ options = [] }: Notice) =>
  options.filter((name): name is RuleName => Object.hasOwn(LABELS, name));

/** The libraries share their notices with researchers. These are their terms in a planner's words. */
const PLAIN_WORDS: Record<string, string> = {
  "an instance": "a table",
  instance: "table",
  "an agent": "a person",
  agents: "people",
  agent: "person",
  "a layer": "an activity",
  layers: "activities",
  layer: "activity",
};

/** A term, or a quotation, which is the user's own text and so stays. */
const TERM = new RegExp(
  `"(?:[^"\\\\]|\\\\.)*"|\\b(?:${Object.keys(PLAIN_WORDS).join("|")})\\b`,
  "g",
);

export function textOf(notice: Notice): string {
  const { place } = notice;
  const cause = notice.cause.replace(TERM, (term) => PLAIN_WORDS[term] ?? term);
  return sentenceOf({ place, cause, options: fieldsIn(notice).map((name) => LABELS[name]) });
}

/** What to tell the user of anything that a job throws. */
export function problemOf(error: unknown): Notice {
  const { code, message = String(error) } = Object(error);
  const cause = code === "ROOKCUT_NOT_FOUND" ? message : `This is a fault in rookcut: ${message}`;
  return noticeOf(error) ?? { cause };
}

/** Puts a file's name before any complaint about its content. */
export function reading<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const fault = noticeOf(error);
    throw fault ? new InputError(inFile(name, fault)) : error;
  }
}
