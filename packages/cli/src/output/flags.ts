// The flags for the files that a result can be saved as.
import { flagOf } from "@rookcut/common";
import { CSV_LAYOUTS, type CsvOptions } from "@rookcut/render";
import { type Command, Option } from "commander";

export interface OutputOptions {
  report?: string;
  csv?: string;
  svg?: string;
  ics?: string;
  date?: string;
  person?: string;
  handout?: string;
  title?: string;
  csvLayout?: CsvOptions["layout"];
  sortBy?: string;
}

type Test = (flags: OutputOptions) => boolean;

const isForPlanners: Test = ({ handout, csvLayout = "data" }) =>
  handout !== undefined || csvLayout !== "data";

/** The flags that only say how to write a file, and what each would do nothing without. */
const NEEDS: [flag: keyof OutputOptions, needs: string, isMet: Test][] = [
  [
    "date",
    "--ics, --handout or --csv-layout",
    (flags) => flags.ics !== undefined || isForPlanners(flags),
  ],
  ["person", "--ics or --handout", ({ ics, handout }) => (ics ?? handout) !== undefined],
  ["csvLayout", "--csv", ({ csv }) => csv !== undefined],
  ["sortBy", "--handout or --csv-layout", isForPlanners],
];

export function addOutputOptions(command: Command): Command {
  return command
    .option("--report <file>", "save an HTML report for the planner, with everyone's ratings")
    .option("--csv <file>", "save each person's timetable for a spreadsheet; - is standard output")
    .option("--svg <file>", "save the timetable as a picture")
    .option("--ics <file>", "save a calendar with everybody's meetings")
    .option("--date <day>", "the first day, as 2026-09-14, if the input has no dates")
    .option("--person <name>", "save only this person's calendar or slip")
    .hook("preAction", () => {
      const flags = command.opts<OutputOptions>();
      for (const [flag, needs, isMet] of NEEDS) {
        if (flags[flag] !== undefined && !isMet(flags))
          command.error(`error: ${flagOf(flag)} needs ${needs}`);
      }
    });
}

/** Those that only a plan can have. */
export function addPlanOutputOptions(command: Command): Command {
  const layouts = "for --csv: data (the default), or for planners a row for each meeting or person";
  return command
    .option("--handout <file>", "save HTML pages to hand out: the timetable, slips and registers")
    .option("--title <text>", "heads the handouts; a saved plan keeps it")
    .addOption(new Option("--csv-layout <rows>", layouts).choices(CSV_LAYOUTS))
    .option("--sort-by <column>", "sort slips, registers and rows by a column, such as Class");
}
