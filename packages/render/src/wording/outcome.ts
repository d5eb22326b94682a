import { isPlan, type Result } from "../result.ts";
import { Axis } from "../timetable/axis.ts";
import { type Timetable, timetableOf } from "../timetable/timetable.ts";
import { aimBoundNote } from "./aim-bounds.ts";
import { checkNotes } from "./checks.ts";
import { boundNote, envyListing } from "./envy.ts";
import { stated } from "./lists.ts";
import { loosenedNote } from "./loosened.ts";
import { choiceNotes, closedNote, stopNote, summary, timeNotes } from "./notes.ts";
import { reasonNote } from "./reason.ts";
import { type Listing, listingAs, type Remark, withAdvice, withoutAdvice } from "./remark.ts";
import { ruleList } from "./rules.ts";
import { silenceWarning, untickedWarning } from "./unticked.ts";
import { claimList, failureList, headline, meaning, type Tone, toneOf } from "./verdict.ts";
import { wishNotes } from "./wishes.ts";

/** A verdict in words. All of it is plain text, which may hold users' names. */
export interface Outcome {
  /** Such as `7 people in 3 groups, 3 activities, 09:00–12:00`; empty for a rejection. */
  summary: string;
  /** One sentence. It starts with "Verified" if the claim holds, and otherwise with "Rejected". */
  headline: string;
  /** Each rule that failed. */
  failures: string[];
  /** What the certificate claims, as clauses; for a plan, with its rules. */
  claim: string[];
  /** For a plan, who has time that she did not tick and who envies whom; for a division, closed time. */
  warnings: Listing[];
  /** What the verdict means, what is proved and would help, and what was not checked. */
  notes: string[];
  /** Whether people have what they asked for, such as `84 of 90 have their first choice; ...`. */
  wishes?: string[];
  /** `exact` if the claim holds with no envy and no unwanted time. Only that deserves a plain tick. */
  tone?: Tone;
  /** What the verdict means; it is also the first of the notes. Empty for a rejection. */
  meaning?: string;
}

/** A terminal or a status line has room for this many names. */
export const MOST_WARNED = 60;

export interface OutcomeOptions {
  /** Whether the sentences may name the command and its flags, as they do by default. */
  flags?: boolean;
  /** Whether each warning has an item for every person, however many, for a page that folds them. */
  whole?: boolean;
}

export function outcome(
  result: Result,
  { flags = true, whole }: OutcomeOptions,
): Required<Outcome> {
  const { verdict } = result;
  const word = flags ? withAdvice : withoutAdvice;
  const timetable = verdict.ok ? timetableOf(result) : undefined;
  const notes = timetable && [
    meaning(verdict),
    ...limitNotes(result, timetable),
    ...choiceNotes(result, timetable),
    ...stated([stopNote(result, timetable)]),
    ...timeNotes(result, timetable),
  ];
  return {
    summary: timetable ? summary(timetable) : "",
    wishes: timetable ? wishNotes(result, timetable) : [],
    tone: toneOf(verdict),
    meaning: timetable ? meaning(verdict) : "",
    headline: headline(verdict),
    failures: failureList(verdict).map(word),
    claim: claimsOf(result),
    warnings: timetable
      ? warningsOf(result, timetable, whole ? Infinity : MOST_WARNED).map((each) =>
          listingAs(each, word),
        )
      : [],
    notes: [...(notes ?? []), ...checkNotes(verdict)].map(word),
  };
}

export function claimsOf(result: Result): string[] {
  const { verdict } = result;
  return claimList(verdict, isPlan(verdict) ? ruleList(verdict, new Axis(result)) : undefined);
}

export function warningsOf(
  result: Result,
  timetable: Timetable,
  mostNames: number,
): Listing<Remark>[] {
  const closed = closedNote(result, timetable);
  const listings = [
    closed === undefined ? undefined : { lead: closed, items: [] },
    untickedWarning(result, timetable, mostNames),
    silenceWarning(result, timetable, mostNames),
    envyListing(result.verdict, mostNames === Infinity),
  ];
  return listings.filter((listing) => listing !== undefined);
}

/** Whether a plan could be better: under its rules, and with one of them loosened. */
export const limitNotes = (result: Result, { axis }: Timetable) =>
  stated<Remark>([
    aimBoundNote(result, axis),
    boundNote(result),
    reasonNote(result.verdict, axis),
    loosenedNote(result, axis),
  ]);
