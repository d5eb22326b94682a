import { type AnyPlan, InputError, type Notice } from "@rookcut/common";
import {
  calendarHistory,
  describeChanges,
  formatJson,
  type HandoutOptions,
  isPlan,
  type Result,
  renderCalendar,
  renderCsv,
  renderHandout,
  renderHandoutParts,
  renderReport,
  renderSheet,
  renderSvg,
} from "@rookcut/render";
import { parseJson, verify } from "@rookcut/verify";
import type { Draft } from "./draft.ts";
import { textOf } from "./notices.ts";
import type { CertificateFile } from "./open.ts";
import { resultOf } from "./review.ts";

export type Source = Draft | CertificateFile;
export type Part = NonNullable<HandoutOptions["parts"]>[number];

export interface HandoutsWanted extends Omit<HandoutOptions, "only"> {
  source: Source;
  /** Whether to make slips only for those who have changed or joined. */
  onlyChanged?: boolean;
}

export type Handouts = Awaited<ReturnType<typeof handouts>>;

interface Options extends HandoutOptions {
  /** The one person whose calendar it is. */
  person?: string;
  onNotice(note: Notice): void;
}

interface Writer {
  name: string;
  type: string;
  write(result: Result, options: Options): string | Promise<string>;
}

/** Excel needs this to read a file as UTF-8. */
const BYTE_ORDER_MARK = "\ufeff";

const WRITERS = {
  certificate: {
    name: "certificate.json",
    type: "application/json",
    write: ({ certificate }) => formatJson(certificate),
  },
  report: { name: "report.html", type: "text/html", write: renderReport },
  picture: { name: "timetable.svg", type: "image/svg+xml", write: renderSvg },
  csv: {
    name: "timetable.csv",
    type: "text/csv",
    write: async (result) => BYTE_ORDER_MARK + (await renderCsv(result)),
  },
  list: {
    name: "people.csv",
    type: "text/csv",
    write: async (result, options) => BYTE_ORDER_MARK + (await renderSheet(result, options)),
  },
  handouts: { name: "handouts.html", type: "text/html", write: renderHandout },
  calendar: { name: "timetable.ics", type: "text/calendar", write: renderCalendar },
} satisfies Record<string, Writer>;

export type FileKind = keyof typeof WRITERS;

/** The file that the command would write. Only a report is made of what the verifier rejects. */
export async function save(wanted: HandoutsWanted & { kind: FileKind; person?: string }) {
  const { source, kind, person } = wanted;
  const result = await resultFor(wanted, kind === "report");
  const notes: string[] = [];
  const onNotice = (note: Notice) => notes.push(textOf(note));
  const { name, type, write }: Writer = WRITERS[kind];
  const text =
    kind === "certificate" && "text" in source
      ? source.text
      : await write(result, { ...(await optionsFor(wanted, result)), person, onNotice });
  const own = kind === "calendar" && person ? `${person}.ics` : name;
  const plan = result.verdict.ok && isPlan(result.verdict) ? await issued(result) : undefined;
  return { file: new File([text], own, { type }), notes, plan };
}

/** The pages to print, and the plan that they show. */
export async function handouts(wanted: HandoutsWanted) {
  const result = await resultFor(wanted, false);
  const parts = await renderHandoutParts(result, await optionsFor(wanted, result));
  return { ...parts, plan: await issued(result) };
}

/** A plan with what a later calendar needs in order to replace its own. */
async function issued(result: Result): Promise<AnyPlan> {
  return { ...Object(result.certificate), calendar: await calendarHistory(result) };
}

async function resultFor({ source, title }: HandoutsWanted, mayFail: boolean): Promise<Result> {
  const result = "text" in source ? read(source) : resultOf(source);
  if (!result.verdict.ok && !mayFail) {
    throw new InputError("The verifier rejects this timetable, so it was not saved.");
  }
  const file = Object(result.certificate);
  const certificate = {
    ...file,
    ...(title && { labels: { ...file.labels, title } }),
    ...(result.previous && { calendar: await calendarHistory(result) }),
  };
  return { ...result, certificate };
}

function read({ text }: CertificateFile): Result {
  const certificate = parseJson(text);
  return { certificate, verdict: verify(certificate) };
}

async function optionsFor(wanted: HandoutsWanted, result: Result): Promise<HandoutOptions> {
  const { title, date, sortBy, parts, onlyChanged } = wanted;
  const changes =
    onlyChanged && result.previous && (await describeChanges(result.previous, result));
  const only = changes
    ? [...changes.changed.map(({ name }) => name), ...changes.joined]
    : undefined;
  return { title, date, sortBy, parts, only };
}
