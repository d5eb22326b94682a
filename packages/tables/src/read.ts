// From files to a reading: sheets, a layout for each, their ratings, one axis of time, and rules.

import {
  type Cannot,
  InputError,
  type Instance,
  type Notice,
  notice,
  quote,
  Rational,
  refuse,
} from "@rookcut/common";
import { activityLayout } from "./activities/columns.ts";
import { applyActivities, type TableRules, type Wishes } from "./activities/index.ts";
import { type ActivityList, activityList } from "./activities/rows.ts";
import { checkOptions } from "./check-options.ts";
import { EDITION, type Edition } from "./edition.ts";
import { AmbiguityError } from "./errors.ts";
import { askToConfirm, checkDoubts } from "./guess/doubts.ts";
import type { Proposal } from "./guess/propose.ts";
import { assemble } from "./instance/assemble.ts";
import { attributeNamed, attributesOf } from "./instance/attributes.ts";
import { groupsFrom, type NamedGroups } from "./instance/groups.ts";
import type { Person } from "./instance/people.ts";
import { Ratings } from "./instance/ratings.ts";
import { refusalsIn, unwantedIn } from "./instance/refusals.ts";
import type { SheetLayout } from "./layout/explain.ts";
import { columnsNamed } from "./layout/said.ts";
import { isLeftOut } from "./layout/shape.ts";
import { Quota } from "./limits.ts";
import { NoteLog } from "./notes.ts";
import type { TableOptions } from "./options.ts";
import { readTable } from "./reader/index.ts";
import { noteLeftOut } from "./reader/left-out.ts";
import { type Context, headingsOf, type Table, tableOf } from "./reader/table.ts";
import { keyOf, placeOf, type Sheet, tidy } from "./sheet/sheet.ts";
import type { TableFile } from "./sheet/table-file.ts";
import { contextFor, layoutFor, type Opener, sheetOfActivities, sheetsOfWishes } from "./sheets.ts";
import { noteUnvalued, summarise } from "./summary.ts";
import { layOut } from "./time/timeline.ts";
import { Lexicon } from "./words/lexicon.ts";

/** What some tables say, and how they were understood. */
export interface Reading {
  readonly instance: Instance<string>;
  /** One line, such as `5 people, 1 activity and 9 open hours, from Mon 18:00 to Thu 20:00`. */
  readonly summary: string;
  /** What was skipped or inferred, each with its place. */
  readonly notes: readonly string[];
}

/** A reading with all that a plan may need beside its instance. */
export interface FullReading extends Reading {
  /** The notes as fields. */
  readonly notices: readonly Notice[];
  /** One for each agent. */
  readonly people: readonly Person[];
  /** From the options `activities` and `strict`. */
  readonly rules: TableRules;
  /** From the option `groupsFrom`. */
  readonly groups?: NamedGroups;
}

/** How a reading is run. */
export interface Setting {
  readonly readWorkbook?: Opener["readWorkbook"];
  readonly edition?: Edition;
  /** Is given each layout before it is used, so that a refusal can show it. */
  readonly onLayout?: (table: SheetLayout<string>) => void;
}

/** What the first edition did where later ones have a choice. */
const FIRST_EDITION: TableOptions = {
  keepAddresses: true,
  hours: "24",
  ticks: "free",
  best: "highest",
};

/** One run of reading, with its notes and its limits. */
class Run {
  readonly log = new NoteLog();
  readonly opener: Opener;
  private readonly setting: Setting;
  private readonly activities?: Sheet;

  constructor(given: TableOptions, setting: Setting) {
    checkOptions(given);
    const { edition = EDITION.current, readWorkbook } = setting;
    const options = edition === EDITION.first ? { ...given, ...FIRST_EDITION } : given;
    const opener = {
      options,
      lexicon: new Lexicon(options, edition),
      notify: this.log.notify,
      quota: new Quota(),
      readWorkbook,
    };
    this.setting = setting;
    this.opener = opener;
    if (!options.activities) return;
    // The names of the activities help to tell which columns hold choices.
    this.activities = sheetOfActivities(options.activities, { ...opener, quota: new Quota() });
    const { columns, body } = activityLayout(this.activities.rows, opener.lexicon, options, []);
    const column = columns.findIndex(({ role }) => role === "name");
    const names = this.activities.rows
      .filter(({ number }) => number >= body.from)
      .map(({ cells }) => cells[column] ?? "");
    this.opener = {
      ...opener,
      lexicon: new Lexicon(options, edition, names.filter(Boolean)),
      taken: this.activities.source,
    };
  }

  /** The first step: each sheet of wishes with its layout. */
  layouts(files: readonly TableFile[]) {
    if (files.length === 0) throw new InputError("there is no file to read");
    const { opener } = this;
    const opened = files.flatMap((file) => sheetsOfWishes(file, opener));
    const sheets = opened.map(({ sheet }) => sheet);
    return opened.map((each, k) => {
      const { sheet } = each;
      // A format's own points are never ranks.
      const context = contextFor(
        sheet,
        each.layout ? { ...opener, options: { ...opener.options, best: "highest" } } : opener,
      );
      const { layout, proposal } = layoutFor(each, opener.options.layouts?.[k], context);
      this.setting.onLayout?.({ ...sheet, layout });
      return { sheet, layout, proposal, context, layer: layerOf(sheet, sheets) };
    });
  }

  /** The rows of the table of activities, if there is one. `attributes` are those of the people. */
  activityList(attributes: readonly string[]): ActivityList | undefined {
    const { activities: sheet, opener } = this;
    if (!sheet) return undefined;
    const layout = activityLayout(sheet.rows, opener.lexicon, opener.options, attributes);
    this.setting.onLayout?.({ ...sheet, layout });
    return activityList(sheet, layout, opener);
  }

  /** The reading of some wishes, with the activities and the other rules that the options ask for. */
  finish(
    wishes: Wishes,
    list: ActivityList | undefined,
    tables: readonly Table[] = [],
  ): FullReading {
    const { opener, log } = this;
    const { strict, groupsFrom: column } = opener.options;
    const { people } = wishes;
    const { instance, rules } = list
      ? applyActivities(list, wishes, opener)
      : { instance: wishes.instance, rules: { cannot: wishes.cannot } };
    const isImplied = strict && !wishes.cannot;
    if (isImplied)
      opener.notify(
        undefined,
        "no answer says no, so each person is kept from all that she did not ask for",
      );
    const cannot: Cannot[] = [...(rules.cannot ?? []), ...(isImplied ? unwantedIn(instance) : [])];
    const { cannot: _, ...others } = rules;
    noteUnvalued(instance, opener.notify);
    return {
      instance,
      summary: summarise(
        instance,
        instance.clock !== undefined || instance.time.join() !== "0,1" || tables.some(hasTimes),
      ),
      notes: log.notes,
      notices: log.notices,
      people,
      rules: { ...others, ...(cannot.length > 0 && { cannot }) },
      ...(column !== undefined && { groups: groupsFrom(column, people, tables) }),
    };
  }
}

const hasTimes = ({ roles, answers }: Table) =>
  (roles.start ?? roles.day) !== undefined ||
  [...answers.values()].some(({ role, when }) => when || role === "times");

export function proposeLayoutsOf(
  files: readonly TableFile[],
  options: TableOptions,
  setting: Setting,
): SheetLayout[] {
  return new Run(options, setting)
    .layouts(files)
    .map(({ sheet: { source, unit, rows }, layout }) => ({ source, unit, rows, layout }));
}

export function readFiles(
  files: readonly TableFile[],
  options: TableOptions,
  setting: Setting = {},
): FullReading {
  const run = new Run(options, setting);
  const ratings = new Ratings(run.opener.options);
  const read = run.layouts(files).map(({ sheet, layout, proposal, context, layer }) => {
    const table = tableOf(sheet, layout, layer, context);
    if (proposal) checkProposal(table, proposal);
    return { table, proposal };
  });
  const tables = read.map(({ table }) => table);
  // What is left out is named first, once it is known which attributes a rule needs.
  const later = new NoteLog();
  for (const table of tables) readTable({ ...table, notify: later.notify }, ratings);
  const source = files.map(({ name }) => name).join(", ");
  const wishes = wishesIn(source, ratings, tables, { ...run.opener, notify: later.notify });
  for (const { table, proposal } of read)
    if (proposal) checkSomeValue(table, proposal, wishes.instance);

  const list = run.activityList(attributesOf(wishes.people));
  const headings = [
    options.groupsFrom ?? [],
    ...(list?.rows ?? []).map(({ only = {} }) => Object.keys(only)),
  ].flat();
  const needed = new Set(
    [...new Set(headings)].map((heading) =>
      keyOf(attributeNamed(heading, wishes.people) ?? heading),
    ),
  );
  for (const table of tables) noteLeftOut(table, needed);
  for (const { place, cause, remedy } of later.notices) run.opener.notify(place, cause, remedy);
  for (const which of Object.keys(options.columns ?? {})) {
    if (tables.some((table) => columnsNamed(which, headingsOf(table)).length > 0)) continue;
    run.opener.notify(
      source,
      `no column is headed or lettered ${quote(which)}, so the role that was given to it has no effect`,
    );
  }
  return run.finish(wishes, list, tables);
}

/** The rules that the options give for an instance that came from no table, or was edited since. */
export function readRulesFor(
  wishes: Wishes,
  given: ActivityList | undefined,
  options: TableOptions,
  setting: Setting,
): FullReading {
  const run = new Run(options, setting);
  return run.finish(wishes, given ?? run.activityList(attributesOf(wishes.people)));
}

export function listActivitiesOf(
  file: TableFile,
  people: readonly Person[],
  options: TableOptions,
  setting: Setting,
) {
  const run = new Run({ ...options, activities: file }, setting);
  return { ...(run.activityList(attributesOf(people)) as ActivityList), notices: run.log.notices };
}

function checkProposal(table: Table, proposal: Proposal): void {
  if (table.lexicon.edition < EDITION.current && !proposal.unsure) return;
  if (proposal.unsure) {
    // A guess is offered only if it can be read. Its further questions come once it is confirmed.
    try {
      readTable({ ...table, notify: () => {} }, new Ratings(table.options));
    } catch (error) {
      if (!(error instanceof AmbiguityError)) throw error;
    }
  }
  checkDoubts(table, proposal);
}

function wishesIn(
  source: string,
  ratings: Ratings,
  tables: readonly Table[],
  context: Context,
): Wishes {
  const { options, notify } = context;
  if (tables.every(({ columns, row }) => columns.length === 0 && row === "person")) {
    const [{ sheet, header, roles }] = tables;
    const hasNames = (roles.agent ?? roles.surname ?? roles.email) !== undefined;
    if (!options.activities || !hasNames) {
      const lacked = hasNames ? "" : "a column of names, and ";
      const cause = `found no wishes: it needs ${lacked}times such as 09:00-10:00 or Mon 18 May as headings, or columns headed From and To, or ranked or rated activities`;
      const advice =
        "say which columns hold them with --column, or give a plain list of names its activities with --activities";
      throw new InputError(notice(placeOf(sheet, header), cause, { option: "columns", advice }));
    }
    const people = ratings.people.list(notify);
    notify(source, "it holds only names, so everybody likes every activity alike");
    return {
      people,
      instance: {
        layers: [],
        time: ["0", "1"],
        agents: people.map(({ name }) => ({ name, values: [] })),
      },
    };
  }
  if (ratings.slots.length === 0 || ratings.layers.size === 0)
    refuse(source, "nobody has chosen anything");
  const { slots, timed = false, chosenAt } = ratings;
  const tracks = ratings.tracks.map(({ entries }) => entries.map(({ slot }) => slot));
  const timeline = timed
    ? layOut(slots, tracks, context)
    : { intervals: slots.map(() => ({ from: Rational.ZERO, to: Rational.ONE })) };
  const assembly = assemble(source, ratings, timeline, notify);
  return {
    ...assembly,
    chosenAt,
    cannot: options.strict ? refusalsIn(ratings, assembly) : undefined,
  };
}

/** A guess under which nobody wants anything has missed the answers, unless the grid is still blank. */
function checkSomeValue(
  table: Table,
  { said }: Proposal,
  { agents, layers }: Instance<string>,
): void {
  const { sheet, layout, body, columns, lexicon } = table;
  if (lexicon.edition < EDITION.current || layers.length === 0 || columns.some((c) => said.has(c)))
    return;
  if (agents.some(({ values = [] }) => values.some((row) => row.some((value) => value !== "0"))))
    return;
  // A list under a heading for its ratings leaves no doubt, and nor do the user's own meanings.
  const { answers, ticks } = table.options;
  if (table.row === "answer" || answers || ticks) return;
  const isBlank =
    body.every(({ cells }) => columns.every((c) => !cells[c])) &&
    layout.columns.every(
      ({ role }, c) => !isLeftOut(role) || body.every(({ cells }) => !cells[c]),
    ) &&
    layout.body.to === sheet.rows.at(-1)?.number;
  if (!isBlank)
    askToConfirm(
      table,
      "every value would be 0, so the answers may be elsewhere, or in colours, which are not read",
    );
}

/** A lone sheet's layer does not take its name, so that renaming a file changes nothing. */
function layerOf(sheet: Sheet, sheets: readonly Sheet[]): string {
  if (sheets.length === 1) return "Activity";
  const namesakes = sheets.filter(({ title }) => keyOf(title) === keyOf(sheet.title));
  return tidy(namesakes.length > 1 ? sheet.source : sheet.title);
}
