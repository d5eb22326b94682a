import { type Instance, plan } from "rookcut/solvers";
import {
  AmbiguityError,
  type BlankGridOptions,
  blankGrid,
  type Choice,
  type ColumnRole,
  type InputError,
  type Reading,
  readTables,
  type TableFile,
  type TableOptions,
} from "rookcut/tables";

const roles: ColumnRole[] = [
  "name",
  "activity",
  "day",
  "start",
  "end",
  "rating",
  "value",
  "ignore",
];
const options: TableOptions = {
  encoding: "utf-8",
  sheet: ["Poll"],
  decimal: "comma",
  dateOrder: "dmy",
  times: "serial",
  lastDay: "excluded",
  hours: "12",
  year: 2027,
  duration: "1h30",
  periods: { morning: "9:00-12:00" },
  answers: { x: "yes", keen: 2 },
  ticks: "busy",
  best: "lowest",
  sameName: "separate",
  question: ["When?"],
  columns: { Who: roles[0] },
};
const grid: BlankGridOptions = {
  agents: "4",
  layers: "Pool",
  from: "9:00",
  to: "12:00",
  step: "30",
  days: "Mon",
  separator: ";",
};
const file: TableFile = { name: "poll.csv", content: await blankGrid(grid) };
const reading: Reading = await readTables(
  [file, { name: "poll.xlsx", content: new Uint8Array() }],
  options,
);
export const instance: Instance<string> = (await readTables("Name,9:00-10:00")).instance;
export const notes: readonly string[] = [reading.summary, ...(await readTables(file)).notes];
export const ownReading: Reading = { instance, summary: "", notes };
export const day = plan(reading.instance);

const choice: Choice<"best"> = { label: "Ranks", value: "lowest" };
const error = new AmbiguityError("poll.csv", "ranks or points", {
  question: "Ranks?",
  option: "best",
  choices: [choice],
});
export const asked: {
  place: string;
  question: string;
  option: keyof TableOptions;
  choices: readonly Choice[];
} = error;
export const refusal: InputError = error;
export const answered = readTables(file, { ...options, [error.option]: error.choices[0].value });
