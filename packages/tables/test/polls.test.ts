import { describe, expect, test } from "vitest";
import { lines, read, wishes } from "./support.ts";
import { date, workbook } from "./write-workbook.ts";

const LANGUAGES = [
  ["en-US", "Yes", "If need be", "No", "Count", "Comments"],
  ["en-GB", "YES", "Under reserve", "NO", "Total", "Comments"],
  ["de", "Ja", "Unter Vorbehalt", "Nein", "Anzahl", "Kommentare"],
  ["fr", "Oui", "Si nécessaire", "Non", "Nombre", "Commentaires"],
  ["es", "Sí", "En caso de ser necesario", "No", "Recuento", "Comentarios"],
  ["it", "Sì", "Se necessario", "No", "Conteggio", "Commenti"],
  ["nl", "Ja", "Indien nodig", "Nee", "Aantal", "Opmerkingen"],
  ["pt-BR", "Sim", "Se necessário", "Não", "Contagem", "Comentários"],
  ["pt-PT", "Sim", "Talvez", "Não", "Total", "Comentários"],
];
/** Tuesdays in March are "mar mar" in three languages. */
const STARTS = ["2032-03-23T18:00", "2032-03-23T19:00", "2032-04-01T09:00"].map((iso) =>
  Date.parse(`${iso}Z`),
);
const IRIS = "2032-03-23 18:00-19:00, 2032-04-01 09:00-10:00 ×1/2";
const NOE = "2032-03-23 19:00-20:00";
const csv = (...rows) => lines(...rows.map((row) => row.map((cell) => `"${cell}"`).join(",")));

describe.each(LANGUAGES)("in %s", (locale, yes, maybe, no, count, comments) => {
  const each = (options, later = 0) =>
    STARTS.map((start) =>
      new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }).format(
        start + later * 3_600_000,
      ),
    );
  const hours = each({ timeStyle: "short" }).map(
    (from, k) => `${from} – ${each({ timeStyle: "short" }, 1)[k]}`,
  );
  const answers = [
    ["Iris", yes, no, maybe],
    ["Noé", no, yes, no],
  ];
  const once = (cells) => cells.map((cell, k) => (cell === cells[k - 1] ? "" : cell));

  test("Doodle has months over days over times, then counts and comments", async () => {
    const days = each({ weekday: "short" }).map(
      (day, k) => `${day} ${each({ day: "numeric" })[k]}`,
    );
    const rows = [
      ["Poll: choir"],
      [],
      ["", ...once(each({ month: "long", year: "numeric" }))],
      ["", ...once(days)],
      ["", ...hours],
      ["Iris", "OK", "", "(OK)"],
      ["Noé", "", "OK", ""],
      [count, 1, 1, 1],
      [],
      [comments],
      ["Iris\n1 March", "OK"],
    ];
    for (const content of [csv(...rows), workbook({ Poll: rows }, "xls")]) {
      expect(await wishes(content)).toEqual({ Iris: IRIS, Noé: NOE });
    }
  });

  test("Framadate has a row of dates over a row of times", async () => {
    const text = csv(["", ...each({ dateStyle: "full" }), ""], ["", ...hours, ""], ...answers);
    expect(await wishes(text)).toEqual({ Iris: IRIS, Noé: NOE });
  });

  test("Nextcloud Polls has a row of starts over a row of ends, and addresses", async () => {
    const style = {
      weekday: "short",
      year: "numeric",
      month: "short",
      day: "numeric",
      hour: "numeric",
      minute: "numeric",
    };
    const rows = [
      ["Choir"],
      ["Fra", "", ...each(style)],
      ["Til", "", ...each(style, 1)],
      ["Iris", "iris@example.org", "✔", "❌", "❔"],
      ["Noé", "", "❌", "✔", ""],
    ];
    expect(await wishes(workbook({ Choir: rows }, "ods"))).toEqual({ Iris: IRIS, Noé: NOE });
  });

  test("Rallly has no year", async () => {
    const parts = [{ weekday: "short" }, { day: "numeric" }, { month: "short" }].map((part) =>
      each(part),
    );
    const text = csv(
      [
        "2 participants",
        ...hours.map((span, k) => `${parts.map((part) => part[k]).join(" ")} ${span}`),
      ],
      ...answers,
    );
    expect(await wishes(text)).toEqual({
      Iris: "Tue 18:00-19:00, week 2 Thu 09:00-10:00 ×1/2",
      Noé: "Tue 19:00-20:00",
    });
    expect(await wishes(text, { year: 2032 })).toEqual({ Iris: IRIS, Noé: NOE });
  });

  test("Timeful has the browser's date and time, and a column for each person", async () => {
    const stamps = STARTS.map((start) =>
      new Date(start).toLocaleString(locale, { timeZone: "UTC" }),
    );
    const text = csv(
      ["Date / Time", "Iris ", "Noé "],
      [stamps[0], "Available", ""],
      [stamps[1], "", "Available"],
      [stamps[2], "If needed", ""],
    );
    expect(await wishes(text)).toEqual({ Iris: IRIS, Noé: NOE });
  });
});

test.each([
  [
    "Nextcloud's CSV",
    "2032-03-23 17:00-18:00",
    "Participants,Email address,2032-03-23T17:00:00.000Z - 2032-03-23T18:00:00.000Z",
    "Iris,i@example.org,yes",
  ],
  [
    "ISO intervals",
    "2032-03-23 17:00-18:00",
    "Participants,2032-03-23T17:00Z/2032-03-23T18:00Z",
    "Iris,yes",
  ],
  [
    "a later Rallly",
    "2032-03-23 18:00-19:00",
    "Name,Email,Responded On,Tue 23 Mar 2032 6:00 PM - 7:00 PM",
    "Iris,,2032-03-01 10:00,Yes",
  ],
  [
    "a row of starts over a row of ends",
    "Tue 09:00-11:00",
    "Name,Tue,Tue",
    ",9:00 AM,10:00 AM",
    ",10:00 AM,11:00 AM",
    "Iris,YES,YES",
  ],
  [
    "labelled rows of days and times",
    "Tue 09:00-10:00, Wed 09:00-10:00",
    "Date,Tue,Wed",
    "Time,9:00-10:00,9:00-10:00",
    "Iris,1,1",
  ],
  [
    "days as bare numbers",
    "2032-03-24 09:00-10:00",
    ",March 2032,",
    ",23,24",
    ",9:00-10:00,9:00-10:00",
    "Iris,,OK",
  ],
  [
    "a whole day among hours",
    "2032-03-24 00:00-00:00",
    ",2032-03-23,2032-03-24",
    ",9h-10h,",
    "Iris,Non,Oui",
  ],
  [
    "serials for dates",
    "2027-04-13 09:00-10:00",
    ",46489,46490",
    ",9:00-10:00,9:00-10:00",
    "Iris,,OK",
  ],
  [
    "ends, another column, and the names last",
    "Tue 09:00-09:30",
    "Tue 9:00,Seat,From",
    "Tue 9:30,front,To",
    "yes,4,Iris",
  ],
  [
    "longer headings for the ends",
    "Tue 09:00-11:00",
    "Who,Day,Available from,Available until",
    "Iris,Tue,9:00,11:00",
  ],
  [
    "busy spans",
    "Tue 11:00-12:00",
    "Who,Day,Busy from,Busy to",
    "Iris,Tue,9:00,11:00",
    "Noé,Tue,10:00,12:00",
  ],
  ["French hours", "Tue 09:00-10:30", "Nom,mardi de 9h à 10h30", "Iris,oui"],
  ["German hours", "Tue 09:00-10:30", "Name,Di. von 9 bis 10.30 Uhr", "Iris,ja"],
  ["Dutch hours", "Tue 09:00-10:30", "Naam,dinsdag 9u tot 10u30", "Iris,ja"],
  ["Spanish hours", "Tue 09:00-13:00", "Nombre,martes de 9 a. m. a 1 p. m.", "Iris,sí"],
  ["Italian hours", "Tue 09:00-10:00", "Nome,martedì dalle 9 alle 10", "Iris,sì"],
  ["Portuguese hours", "Tue 09:00-10:00", "Nome,terça-feira das 9h às 10h", "Iris,sim"],
  ["a dash after the day", "Tue 09:00-10:00", "Name,Tuesday - 9:00-10:00", "Iris,1"],
  ["the day after the hours", "Tue 09:00-10:00", "Name,9-10am Tuesday", "Iris,1"],
  ["a zone", "Tue 09:00-10:00", "Name,Tue 9-10am EST", "Iris,1"],
  [
    "a label",
    "Tue 09:00-10:00, Wed 09:00-10:00",
    "Name,Tuesday morning (9-10),Wed 9:00-10:00 (Room 4)",
    "Iris,1,1",
  ],
  [
    "a question for each",
    "Tue 09:00-10:00",
    "Name,Can you come on Tuesday 9-10am?,Do you have comments?",
    "Iris,Yes,None",
  ],
  [
    "no month",
    "Tue 09:00-10:00, Mon 09:00-10:00",
    ",mar 30,lun 5",
    "Nom,9:00-10:00,9:00-10:00",
    "Iris,1,1",
  ],
  [
    "no year, across New Year",
    "Wed 09:00-10:00, Mon 09:00-10:00",
    "Name,Mon 4 Jan 9-10,Wed 30 Dec 9-10",
    "Iris,1,1",
  ],
  [
    "no year and no weekday",
    "09:00-10:00, day 3 09:00-10:00",
    "Name,March 16 9-10am,March 18 9-10am",
    "Iris,1,1",
  ],
  ["short dates", "Tue 09:00-10:00, Wed 09:00-10:00", "Name,Tue 3/4 9-10,Wed 3/5 9-10", "Iris,1,1"],
  ["short dates alone", "00:00-24:00", "Name,18/10,19/10", "Iris,1,0"],
  [
    "an American browser's dates",
    "2032-04-05 11:00-11:30",
    "Date / Time,Iris",
    '"4/5/2032, 11:00:00 AM",Available',
    '"4/5/2032, 11:15:00 AM",Available',
  ],
  [
    "Timeful's list for each person",
    "2032-04-19 11:00-11:30",
    "Name,Date / Times available",
    'Iris,"4/19/2032, 11:00:00 AM","4/19/2032, 11:15:00 AM",',
    'Noé,,"4/19/2032, 11:15:00 AM","4/19/2032, 11:30:00 AM"',
  ],
  [
    "When2meet over two weeks",
    "Mon 09:00-11:00, week 2 Mon 10:00-11:00",
    "Day,Time,Iris",
    "Mon,09:00 AM,1",
    "Mon,10:00 AM,1",
    "Tue,09:00 AM,0",
    "Mon,09:00 AM,0",
    "Mon,10:00 AM,1",
  ],
  [
    "names in the cells of a week",
    "Mon 11:00-12:00, Tue 13:00-14:00",
    "Time,Monday,Tuesday",
    '11-12,"Iris, Noé",Noé',
    "1-2,,Iris",
  ],
  [
    "numbered places",
    "Mon 09:00-11:00",
    "Day,Time,Volunteer 1,Volunteer 2",
    "Mon,9-10,Iris,Noé",
    ",10-11,Max,Iris",
  ],
  [
    "Timeful's list for each time",
    "2032-04-19 11:15-11:30",
    "Date / Time,Available",
    '"4/19/2032, 11:00:00 AM",Noé',
    '"4/19/2032, 11:15:00 AM",Noé,Iris',
  ],
  ["a pm in a heading", "18:00-20:00", "Time (pm),Iris", "6:00,1", "7:00,1"],
  ["a pm in a title", "19:00-21:00", "All times are PM", "Name,7:00-8:00,8:00-9:00", "Iris,1,1"],
  [
    "an evening beside the hours",
    "Mon 09:00-10:00, Mon 19:00-20:00",
    "Name,Monday morning (9-10),Monday evening (7-8)",
    "Iris,1,1",
  ],
  [
    "JavaScript's own dates",
    "2032-04-19 11:00-11:30",
    "Time,Iris",
    ...["00", "15"].map(
      (m) => `Mon Apr 19 2032 11:${m}:00 GMT+0200 (Central European Summer Time),1`,
    ),
  ],
  [
    "overlapping options",
    "09:00-09:30 ×1/2, 09:30-10:30",
    "Name,9:00-10:00,9:30-10:30,10:00-11:00",
    "Iris,maybe,yes,no",
  ],
  ["a legend", "10:00-11:00", "x = busy,,", "Name,9:00-10:00,10:00-11:00", "Iris,x,"],
  [
    "a legend below",
    "09:00-10:00, 10:00-11:00 ×1/2",
    "Name,9:00-10:00,10:00-11:00,11:00-12:00",
    "Iris,1,2,3",
    "",
    '"1 = yes, 2 = maybe, 3 = no"',
  ],
  [
    "a legend that agrees with its numbers",
    "09:00-10:00 ×2",
    '"0 = no, 1 = maybe, 2 = yes"',
    "Name,9:00-10:00,10:00-11:00",
    "Iris,2,0",
  ],
  [
    "a title that reverses the ticks",
    "10:00-11:00",
    "When are you NOT available?",
    ",9:00-10:00,10:00-11:00",
    "Iris,OK,",
  ],
  [
    "a title that does not",
    "09:00-10:00",
    "Please do not edit. Week 1: first shifts",
    ",9:00-10:00,10:00-11:00",
    "Iris,OK,",
  ],
  [
    "a label that is no question",
    "09:00-11:00",
    "Name,Away game (9:00-10:00),Day off (10:00-11:00)",
    "Iris,1,1",
  ],
  [
    "ranks",
    "09:00-10:00, 10:00-11:00 ×2",
    "Name,Rank the slots [9-10am],Rank the slots [10-11am]",
    "Iris,2,1",
  ],
  [
    "a long table of ranks",
    "09:00-10:00 ×3, 10:00-11:00",
    "Name,From,To,Preference (1 = best)",
    "Iris,9:00,10:00,1",
    "Iris,10:00,11:00,3",
  ],
  [
    "German headings",
    "Tue 09:00-10:00 ×2",
    "Name;Tag;Von;Bis;Bewertung",
    "Iris;Dienstag;9:00;10:00;2",
  ],
  [
    "spans with no rating",
    "Tue 09:00-12:00",
    "Nom,Jour,Début,Fin",
    "Iris,mardi,9h,11h",
    "Iris,mardi,10h,12h",
    "Iris,mardi,9h,11h",
  ],
  [
    "one column of spans with no rating",
    "Tue 09:00-10:00, Wed 09:00-10:00",
    "Volunteer,Shift,Phone",
    "Iris,Tue 9-10,5550100",
    "Iris,Wed 9-10,5550100",
  ],
])("a table with %s", async (_, iris, ...rows) => {
  expect((await wishes(lines(...rows))).Iris).toBe(iris);
});

test("date cells may stand over the times", async () => {
  const rows = [
    ["", date("2032-03-23T00:00"), date("2032-03-24T00:00")],
    ["", "9:00-10:00", "9:00-10:00"],
    ["Iris", "", "OK"],
  ];
  expect(await wishes(workbook({ Poll: rows }))).toEqual({ Iris: "2032-03-24 09:00-10:00" });
});

test.each([
  ["Mon 10-11|Mon 11-12|Mon 12-1|Mon 1-2|Tue 2-3", "Mon 10:00-14:00, Tue 14:00-15:00"],
  ["10-11|11-12|1-2", "10:00-12:00, 13:00-14:00"],
  ["11:00-12:00|12:00-01:00|01:00-02:00", "11:00-14:00"],
  ["6:00-7:00|7:00-11:00|1:00-6:00|7:00-8:00", "06:00-11:00, 13:00-18:00, 19:00-20:00"],
  ["11:00|12:00|1:00", "11:00-14:00"],
  ["5-6 PM|6-7|7-8|8-9", "17:00-21:00"],
  ["6:00-7:00|7:00-8:00|8:00-9:00 pm", "18:00-21:00"],
  ["9:00-10:00|2:00-3:00 pm", "09:00-10:00, 14:00-15:00"],
  [
    "Mon 7-8pm|Mon 8-9|Tue 7-8|Tue 8-9|Sat 10-11",
    "Mon 19:00-21:00, Tue 19:00-21:00, Sat 10:00-11:00",
  ],
  ["Mon 9-5|Tue 9-5", "Mon 09:00-17:00, Tue 09:00-17:00"],
  ["Mon 2-3|Tue 9-10", "Mon 14:00-15:00, Tue 09:00-10:00"],
  ["10-11pm|11-12|12-1|1-2", "22:00-02:00"],
  ["4:00-5:00|9:00-10:00", "04:00-05:00, 09:00-10:00"],
  ["10:00-11:00|9:00-10:00", "09:00-11:00"],
  ["11:00-12:00|13:00-14:00|1:00-2:00", "01:00-02:00, 11:00-12:00, 13:00-14:00"],
])("the hours %s are %s", async (headings, iris) => {
  const text = lines(`Name|${headings}`, `Iris${"|1".repeat(headings.split("|").length)}`);
  expect(await wishes(text)).toEqual({ Iris: iris });
});

describe("who is a person", () => {
  const people = async (...rows) => Object.keys(await wishes(lines(...rows)));
  const HEADER = "Name,Mon 9-10,Tue 9-10,Wed 9-10";
  const THREE = ["Iris,1,1,0", "Noé,1,0,0", "Max,1,1,1"];

  test.each([
    ["Date,8,9,10", ...THREE],
    ["Datum,8. März,9. März,10. März", ...THREE],
    ["Room,Hall,Gym,Hall", ...THREE],
    ["March,30,31,1", ...THREE],
    ["Day,1,2,3", ...THREE, "Yhteensä,3,2,1"],
    ["Date,８,n/a,1.0E+01", ...THREE, "Number available,3.0E+00,２,1"],
    ["Yhteensä,3,2,1", ...THREE],
    ["Needed,2,2,2", ...THREE],
    [...THREE, "How many can come,3,2,1"],
    [...THREE, "Yhteensä,3,2,1"],
    [...THREE, ",3,2,1"],
    [...THREE, "# yes,3,2,1", "# no,0,1,2"],
    [...THREE, "", "Exported from https://example.org on the first of May"],
    [...THREE, "Total,3,2,1", "", "Thanks"],
  ])("not the others among %j ... %#", async (...rows) => {
    expect(await people(HEADER, ...rows)).toEqual(["Iris", "Noé", "Max"]);
  });

  test("whoever has such a name, and answers like the others", async () => {
    expect(await people(HEADER, "Day,1,0,1", "Van,0,1,1", "Count Basie,1,1,0", "Soma,,,")).toEqual([
      "Day",
      "Van",
      "Count Basie",
      "Soma",
    ]);
    expect(await people("Time,Ora,Van,Fin,Available now", "9:00,1,0,1,2", "10:00,1,1,1,3")).toEqual(
      ["Ora", "Van", "Fin"],
    );
  });
});

test.each([
  [
    /line 2, column B: "tis 8" is not a day in a language/,
    ",Mawrth 2032,",
    ",tis 8,ons 9",
    ",9:00-10:00,10:00-11:00",
    "Iris,OK,",
  ],
  [
    /"tisdag" and "onsdag" ask about the same options/,
    "Name,tisdag 9:00-10:00,onsdag 9:00-10:00",
    "Iris,1,0",
  ],
  [/found no wishes: it needs a column of names/, "Time,Mon,Tue", "9:00,1,2", "10:00,3,1"],
  [/"soon" is not a time/, "From,Tue 9:00,Tue 10:00", "To,Tue 9:30,soon", "Iris,1,1"],
  [/no such day/, "Name,Mon 16 Mar 9-10,Mon 17 Mar 9-10", "Iris,1,1"],
])("refuses with %s", async (message, ...rows) => {
  await expect(read(lines(...rows))).rejects.toThrow(message);
});

test("time that is not on offer is closed, and the summary counts the rest", async () => {
  const { instance, summary, notes } = await read(
    lines("Name,Mon 9-10,Mon 11-12,Tue 9-10:30", "Iris,1,1,1"),
  );
  expect(instance.closed).toEqual([
    ["600", "660"],
    ["720", "1980"],
  ]);
  expect(summary).toBe("1 person, 1 activity and 3.5 open hours, from Mon 09:00 to Tue 10:30");
  expect(notes).toBe("");
});
