import { CFB } from "@e965/xlsx";
import { expect, onTestFinished, test, vi } from "vitest";
import { pack } from "../src/sheet/zip.ts";
import { read, STUDIO } from "./support.ts";
import { date, time, workbook } from "./write-workbook.ts";

/** A grid whose only rating is the cell `xml`, for what SheetJS cannot write. */
function withCell(xml, calculation) {
  return withRows(
    `<row r="1">${text("Name", "A1")}${text("0-1", "B1")}</row><row r="2">${text("Iris", "A2")}${xml}</row>`,
    "",
    calculation,
  );
}

const text = (value, at) =>
  `<c${at ? ` r="${at}"` : ""} t="inlineStr"><is><t>${value}</t></is></c>`;

function withRows(rows, properties = "", calculation = "") {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet";
  const files = {
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="44"/><xf numFmtId="32"/></cellXfs></styleSheet>',
    "xl/workbook.xml": `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><workbookPr ${properties}/><sheets><sheet name="S" r:id="a"/></sheets><calcPr ${calculation}/></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${type}" Target="s.xml"/></Relationships>`,
    "xl/s.xml": `<worksheet><sheetData>${rows}</sheetData><hyperlinks><hyperlink ref="A1:XFD9999" location="A1"/></hyperlinks></worksheet>`,
  };
  return pack(Object.entries(files));
}

test.each(["xlsx", "xls", "ods"])(
  "time cells in %s give the same instance as text",
  async (type) => {
    const data = [
      [{ value: "Studio", columnSpan: 3 }, null, null],
      [],
      ["Name", "Activity", "From", "To", "Score"],
      ["Iris", "Kiln", time(13), time(14.5), 2],
      ["Iris ", "Loom", time(14.5), "3 pm", -1],
      ["Noé", "Loom", time(13), time(15), "0,5"],
      ["Noé", "Kiln", time(14), time(15), 3],
    ];
    expect((await read(workbook({ Studio: data }, type))).instance).toEqual(STUDIO);
  },
);

test.each([
  [time(9 + 1 / 3), time(24), null, "560 1440"],
  [time(22), time(30), null, "1320 1800"],
  [date("2026-10-24T23:10"), date("2026-10-26T00:00"), "2026-10-24", "1390 2880"],
  [date("2026-04-03T00:00"), date("2026-04-03T00:00"), "2026-04-03", "0 1440"],
])("date and time cells are read as shown (%#)", async (from, to, firstDay, expected) => {
  const { instance, time } = await read(
    workbook({
      S: [
        ["name", "from", "to", "value"],
        ["A", from, to, 1],
      ],
    }),
  );
  expect([instance.clock, time]).toEqual([{ firstDay }, expected]);
});

test("a merged cell holds for all that it covers", async () => {
  const data = [
    ["Name", "Room", "0-1", "1-2"],
    [{ value: "Iris", rowSpan: 2 }, "Kiln", { value: 1.125, columnSpan: 2 }, null],
    [null, "Loom", true, false],
  ];
  const { values } = await read(workbook({ S: data }), { decimal: "comma" });
  expect(values).toEqual({ Iris: ["9/8 9/8", "1 0"] });
});

test("the sheet is the only table, or is named", async () => {
  const table = (rating) => [
    ["Name", "0-1"],
    ["Iris", rating],
  ];
  const lone = await read(workbook({ Help: [["Fill in the next sheet"]], Kiln: table(1) }));
  expect(lone.notes).toBe('t.xlsx: read the sheet "Kiln", and ignored "Help"');

  const roster = [
    ["Name", "Shift"],
    ["Iris", "Mon 9-10"],
  ];
  expect((await read(workbook({ Roster: roster, Kiln: table(1) }))).values).toEqual({
    Iris: ["1"],
  });

  const two = workbook({ Kiln: table(1), Loom: table(2) });
  await expect(read(two)).rejects.toThrow('"Kiln", "Loom" all hold tables; name one with --sheet');
  await expect(read(two, { sheet: ["Oven"] })).rejects.toThrow('no sheet is named "Oven"');
  expect((await read(two, { sheet: ["loom"] })).values).toEqual({ Iris: ["2"] });
  const both = await read(two, { sheet: ["Loom", "Kiln"] });
  expect([both.instance.layers, both.values]).toEqual([["Loom", "Kiln"], { Iris: ["2", "1"] }]);
});

test.each([
  ['<c r="B2"><v>1.1000000000000001</v></c>', "11/10"],
  ['<c r="B2"><f>0.1+0.2</f><v>0.30000000000000004</v></c>', "3/10"],
  ['<c r="B2" s="2"><v>2</v></c>', "2"],
  ['<c r="B2" t="str"><f>""</f><v></v></c>', "0"],
  ['<c r="B2"><v>2</v></c></row><row r="1048576"><c r="A1048576" s="0"/>', "2"],
])("%s is %s", async (xml, expected) => {
  expect((await read(withCell(xml))).values).toEqual({ Iris: [expected] });
});

test.each([
  ['<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'row 2, column B: "#DIV/0!" is not a number'],
  ['<c r="B2"><f>1+1</f><v/></c>', "NEVER CALCULATED"],
  ['<c r="B2"><v>1e999999999</v></c>', "row 2, column B"],
  ['</row><row r="15000"><c r="XFD15000"><v>1</v></c>', "limit of 2000000 table cells"],
  ['</row><row r="50001"><c r="A50001"><v>1</v></c>', "rows of a workbook"],
])("%s is refused", async (xml, message) => {
  await expect(read(withCell(xml))).rejects.toThrow(message);
});

test("in a workbook that asks to be calculated, a formula's 0 is no result", async () => {
  const formula = (result, calculation) =>
    read(withCell(`<c r="B2"><f>2+3</f><v>${result}</v></c>`, calculation));
  await expect(formula(0, 'fullCalcOnLoad="1"')).rejects.toThrow(/column B: .*NEVER CALCULATED/);
  expect((await formula(5, 'fullCalcOnLoad="1"')).values).toEqual({ Iris: ["5"] });
  await expect(formula(0, 'calcId="191029"')).rejects.toThrow("every value would be 0");
});

test("in an xls workbook, formulas that all have placeholders were never calculated", async () => {
  const record = (type, ...bytes) => [type & 255, type >> 8, bytes.length, 0, ...bytes];
  const [zero, five] = [0, 5].map((value) => new Uint8Array(Float64Array.of(value).buffer));
  const emptyText = [3, 0, 0, 0, 0, 0, 255, 255];
  const formula = (column, result) =>
    record(6, 1, 0, column, 0, 0, 0, ...result, ...Array(6).fill(0), 3, 0, 0x1e, 5, 0);
  // SheetJS writes no formulas, so their records are put before the end of the sheet.
  const withRecords = (...records) => {
    const rows = [
      ["Name", "0-1", "1-2", "2-3"],
      ["Iris", null, null, 1],
    ];
    const container = CFB.read(workbook({ S: rows }, "xls"), { type: "buffer" });
    const stream = [...CFB.find(container, "/Workbook").content];
    CFB.utils.cfb_add(
      container,
      "/Workbook",
      Buffer.from(stream.toSpliced(-4, 0, ...records.flat())),
    );
    return read(CFB.write(container, { type: "buffer" }));
  };
  for (const result of [zero, emptyText]) {
    await expect(withRecords(formula(1, result))).rejects.toThrow(
      /row 2, column B: .*NEVER CALCULATED/,
    );
  }
  const calculated = await withRecords(formula(1, emptyText), formula(2, five));
  expect(calculated.values).toEqual({ Iris: ["0 5 1"] });
});

test("a workbook whose only table is hidden says so", async () => {
  const book = workbook(
    {
      Front: [],
      Kiln: [
        ["Name", "0-1"],
        ["Iris", 1],
      ],
    },
    "xlsx",
    ["Kiln"],
  );
  await expect(read(book)).rejects.toThrow(/the sheet "Kiln" is hidden.* add --sheet Kiln$/);
  expect((await read(book, { sheet: ["Kiln"] })).values).toEqual({ Iris: ["1"] });
});

test("a workbook is not unpacked past the limit, whatever size it declares", async () => {
  const zip = workbook({
    S: [
      ["Name", "0-1"],
      ["Iris", 1],
    ],
  });
  const declaring = (size) => {
    zip.writeUInt32LE(size, zip.lastIndexOf("xl/workbook.xml") - 22);
    return read(zip);
  };
  await expect(declaring(2 ** 31)).rejects.toThrow("bytes in the unpacked workbook");
  await expect(declaring(10)).rejects.toThrow("damaged");
});

test("other archives are refused", async () => {
  await expect(read(pack([["content.xml", "<a/>"]]))).rejects.toThrow("not an xlsx workbook");
  await expect(read(withCell("").subarray(0, 200))).rejects.toThrow("damaged or incomplete");
});

/** A long table with no cell references. */
const shift = (from, to, properties) =>
  withRows(
    `<row>${["Name", "From", "To"].map((cell) => text(cell)).join("")}</row><row/><row>${text("Iris")}${from}${to}</row>`,
    properties,
  );
const serial = (value) => `<c s="1"><v>${value}</v></c>`;
const iso = (value) => `<c t="d"><v>${value}</v></c>`;

test.each([
  [serial(45000.375), serial(45000.5), "", "2023-03-15"],
  [serial(45000.375), serial(45000.5), 'date1904="false"', "2023-03-15"],
  [serial(45000.375), serial(45000.5), 'date1904="1"', "2027-03-16"],
  [serial(45000.375), serial(45000.5), 'date1904="true"', "2027-03-16"],
  ['<c s="3"><v>0.375</v></c>', serial(0.5), "", null],
  [serial(0.375), serial(0.5), 'date1904="true"', null],
  [iso("2027-03-14T09:00:00"), iso("2027-03-14T12:00"), "", "2027-03-14"],
  [iso("2027-03-14T09:00:00Z"), iso("2027-03-14T12:00:00.000+02:00"), 'date1904="1"', "2027-03-14"],
  [iso("09:00:00"), iso("T12:00:00Z"), "", null],
  [iso("1899-12-30T09:00:00"), iso("1899-12-31T12:00:00"), "", null],
])("%s to %s with %j is the same in every time zone", async (from, to, properties, firstDay) => {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const zone of ["UTC", "America/St_Johns", "Pacific/Kiritimati"]) {
    vi.stubEnv("TZ", zone);
    const { instance, time } = await read(shift(from, to, properties));
    expect([instance.clock, time]).toEqual([{ firstDay }, "540 720"]);
  }
});

test("rows with no references are counted, empty ones too", async () => {
  await expect(read(shift(text("soon"), text("later")))).rejects.toThrow("t.xlsx: row 3:");
});

const ods = (rows) => {
  const cells = ["Name", "0-1", "1-2"].map(
    (cell) => `<table:table-cell><text:p>${cell}</text:p></table:table-cell>`,
  );
  const table = `<table:table table:name="S"><table:table-row>${cells.join("")}</table:table-row>${rows}</table:table>`;
  return pack([
    [
      "content.xml",
      `<office:document-content><office:spreadsheet>${table}</office:spreadsheet></office:document-content>`,
    ],
  ]);
};
const odsRow = (cell, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}"><table:table-cell><text:p>Iris<text:s text:c="999999999"/>Roy</text:p></table:table-cell>${cell}</table:table-row>`;
const twos = (repeats) =>
  `<table:table-cell office:value-type="float" office:value="2" table:number-columns-repeated="${repeats}"/>`;

test("an ods file repeats its cells, and a million empty rows cost nothing", async () => {
  const empty =
    '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>';
  expect((await read(ods(odsRow(twos(2)) + empty))).values).toEqual({ "Iris Roy": ["2 2"] });
});

test.each([
  [odsRow(twos(1e9)), "table cells"],
  [odsRow(twos(1000), 40_000), "table cells"],
  [odsRow(twos(1), 1e6), "rows of a workbook"],
  [odsRow('<table:table-cell table:formula="of:=1+1"/>'), "NEVER CALCULATED"],
])("an ods file is refused before it is expanded (%#)", async (rows, message) => {
  await expect(read(ods(rows))).rejects.toThrow(message);
});

test("an xls file has the same limit, and its errors are no blanks", async () => {
  const rows = [
    ["Name", "0-1"],
    ["Iris", { t: "e", v: 7 }],
  ];
  const xls = workbook({ S: rows }, "xls");
  await expect(read(xls)).rejects.toThrow('"#DIV/0!" is not a number');
  await expect(read(xls.subarray(0, 600))).rejects.toThrow("damaged");
  await expect(read(Buffer.concat([xls], 16_000_001))).rejects.toThrow("past the limit");
});

test("a web page is refused, whatever its name", async () => {
  await expect(read({ "poll.xls": "<html><table><tr><td>Name" })).rejects.toThrow(
    "it is a web page",
  );
});
