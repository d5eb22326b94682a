import { expect, test } from "vitest";
import { AmbiguityError, InputError, readTables } from "../src/index.ts";
import { lines, read } from "./support.ts";
import { workbook } from "./write-workbook.ts";

const ONE = [
  ["Name", "0-1"],
  ["Iris", 1],
];

test.each([
  [
    "encoding",
    "--encoding",
    Uint8Array.from([...Buffer.from("Name,0-1\n"), 0xc8, 0xf0, 0xe8, 0xed, 0xe0, 0xeb, 44, 49]),
  ],
  ["sheet", "--sheet", workbook({ Kiln: ONE, Loom: ONE })],
  ["decimal", "--decimal", "Name;0-1\nIris;1,250"],
  ["dateOrder", "--date-order", "Name,03/04/2026\nIris,1"],
  ["times", "--times", "Name,9.00-10.30\nIris,1"],
  ["duration", "--duration", "Name,Mon 19:00,Tue 18:30\nIris,1,1"],
  ["periods", "--period", "Name,Mon morning,Tuesday AM\nIris,1,1"],
  ["periods", "--period", 'Name,When? [Evening]\nIris,"Monday, Tuesday"'],
  ["answers", "--answer", "Name,9:00-10:00,10:00-11:00\nIris,x,"],
  ["answers", "--answer", "Name,Kiln,Loom\nIris,keen,keen"],
  ["answers", "--answer", "Name,Monday\nIris,9-10\nNoé,after 5pm"],
  ["ticks", "--ticks", "Name,Availability (times you can NOT come)\nIris,Mon 9-10;Tue 9-10"],
  ["ticks", "--ticks", "Unavailability\nName,9:00-10:00,10:00-11:00\nIris,1,0"],
  ["best", "--best", "Name,Kiln,Loom,Press\nIris,1,3,2\nNoé,2,1,"],
  ["sameName", "--same-name", ",9:00-10:00,10:00-11:00\nMax,OK,\nMax,,OK"],
  ["best", "--best", "Name,How busy are you? [9-10am],How busy are you? [10-11am]\nIris,0,4"],
  ["sameName", "--same-name", "Time,Max,Max\n9:00,1,0\n10:00,0,1"],
  ["question", "--question", "Name,Kiln [9-10am],Loom [9-10am]\nIris,1,2"],
  [
    "question",
    "--question",
    ",Kiln,,Loom,\nName,9:00-10:00,10:00-11:00,9:00-10:00,10:00-11:00\nIris,1,2,3,4",
  ],
  ["columns", "--column", "Name,From,To,Keenness\nIris,9:00,10:00,3"],
])(
  "%s is asked for, and each choice gives another instance (%#)",
  async (option, flag, content) => {
    const file = { name: "t", content };
    const error = await readTables(file).catch((error) => error);
    expect(error).toBeInstanceOf(AmbiguityError);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({
      option,
      message: expect.stringContaining(flag),
      question: expect.stringMatching(/\?$/),
    });
    expect(error.message.startsWith(`${error.place}: `)).toBe(true);
    const instances = new Set();
    for (const { value } of error.choices.slice(0, 4)) {
      instances.add(JSON.stringify((await readTables(file, { [option]: value })).instance));
    }
    expect(instances.size).toBeGreaterThan(1);
  },
);

test.each([
  [{ answers: { X: "yes" } }, "Name,0-1,1-2\nIris,x,", { Iris: ["1 0"] }],
  [{ answers: { x: "no" } }, "Name,0-1,1-2\nIris,x,", { Iris: ["0 1"] }],
  [{ answers: { keen: 2.5, blank: "maybe" } }, "Name,0-1,1-2\nIris,Keen,", { Iris: ["5/2 1/2"] }],
  [{ ticks: "busy" }, "Name,0-1,1-2\nIris,x,", { Iris: ["0 1"] }],
  [{ ticks: "busy" }, "Name,From,To\nIris,0,1\nNoé,1,2", { Iris: ["0 1"], Noé: ["1 0"] }],
  [{ duration: "1h30" }, "Name,19:00\nIris,1", { Iris: ["90"] }],
  [{ best: "lowest" }, "Name,Kiln,Loom,Press\nIris,1,2,", { Iris: ["2", "1", "0"] }],
  [{ sameName: "separate" }, "Name,0-1\nMax,1\nMax,2", { Max: ["1"], "Max (2)": ["2"] }],
  [
    { question: ["loom", "kiln"] },
    "Name,Kiln [9-10am],Loom [9-10am]\nIris,1,2",
    { Iris: ["60", "120"] },
  ],
  [
    { columns: { Vem: "name", Från: "start", Till: "end" } },
    "Vem,Från,Till\nIris,9:00,9:30",
    { Iris: ["30"] },
  ],
  [{ columns: { height: "ignore" } }, "Name,Height,Kiln,Loom\nIris,140,5,4", { Iris: ["5", "4"] }],
])("%j settles %j", async (options, text, values) => {
  expect((await read(text, options)).values).toEqual(values);
});

test("--hours says which clock bare hours are on", async () => {
  expect((await read("Name,1:00-2:00\nIris,1", { hours: "12" })).time).toBe("780 840");
  expect((await read("Name,11:00-12:00,1:00-2:00\nIris,1,1", { hours: "24" })).time).toBe(
    "60 120 660 720",
  );
});

test.each([
  [{ best: "middle" }, "best: expected one of"],
  [{ year: 27 }, "--year: expected a year"],
  [{ encoding: "klingon" }, "--encoding: expected a name"],
  [{ duration: "0" }, "--duration: must be positive"],
  [{ answers: { 1: "often" } }, "--answer: expected yes, maybe, no or a number"],
  [{ columns: { Name: "hero" } }, "--column: expected one of"],
  [{ periods: { night: "late" } }, "--period: expected hours"],
])("%j is refused", async (options, message) => {
  await expect(read(lines("Name,9:00,10:00", "Iris,1,1"), options)).rejects.toThrow(message);
});

test("pasted cells are read", async () => {
  const { summary } = await readTables("\ufeffName\t9:00-10:00\r\nIris\tyes\r\n");
  expect(summary).toBe("1 person, 1 activity and 1 open hour, from 09:00 to 10:00");
});
