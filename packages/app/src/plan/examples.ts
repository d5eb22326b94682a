import { NO_RULES, type Rules } from "../jobs/rules.ts";

/** Invented people, in sheets as a user might save them. */
export interface Example {
  name: string;
  about: string;
  text: string;
  rules: Rules;
}

/** Each word is a row of ratings, with a digit for each column. */
function grid(header: string, rows: string[], people: Record<string, string>): string {
  const lines = Object.entries(people).flatMap(([name, words]) =>
    words.split(" ").map((digits, k) => [name, rows[k] ?? [], ...digits].flat().join(",")),
  );
  return [header, ...lines].join("\n");
}

const CAMPERS = `Name,Cabin,1st choice,2nd choice,3rd choice,4th choice
Ada,Oak,Canoeing,Archery,Pottery,Drama
Ben,Oak,Archery,Climbing,Canoeing,Baking
Cleo,Oak,Canoeing,Drama,Baking,Climbing
Dev,Oak,Climbing,Canoeing,Archery,Pottery
Edda,Oak,Pottery,Baking,Canoeing,Archery
Femi,Oak,Canoeing,Climbing,Drama,Archery
Gil,Oak,Archery,Canoeing,Baking,Drama
Hugo,Oak,Climbing,Archery,Pottery,Canoeing
Ines,Pine,Drama,Canoeing,Pottery,Climbing
Jun,Pine,Canoeing,Archery,Climbing,Baking
Kemi,Pine,Baking,Pottery,Archery,Canoeing
Lars,Pine,Archery,Canoeing,Drama,Climbing
Maya,Pine,Canoeing,Pottery,Climbing,Drama
Noor,Pine,Climbing,Drama,Canoeing,Baking
Oskar,Pine,Canoeing,Baking,Archery,Pottery
Priya,Pine,Pottery,Drama,Climbing,Archery
Quinn,Elm,Archery,Climbing,Baking,Canoeing
Rosa,Elm,Canoeing,Drama,Pottery,Archery
Sami,Elm,Climbing,Canoeing,Baking,Drama
Tariq,Elm,Canoeing,Archery,Drama,Climbing
Uma,Elm,Baking,Canoeing,Pottery,Drama
Viktor,Elm,Archery,Pottery,Canoeing,Baking
Wen,Elm,Drama,Climbing,Archery,Pottery
Yara,Elm,Canoeing,Climbing,Baking,Archery`;

export const EXAMPLES: Example[] = [
  {
    name: "Sports morning",
    about: "12 pupils take turns at 3 sports",
    rules: { ...NO_RULES, groups: "3" },
    text: grid(
      "Name,Activity,9:00-9:30,9:30-10:00,10:00-10:30,10:30-11:00,11:00-11:30,11:30-12:00",
      ["Swimming", "Climbing", "Badminton"],
      {
        Amara: "112455 223333 332211",
        Bruno: "554221 111455 333333",
        Chen: "554211 114455 222111",
        Dara: "111122 555433 234432",
        Emil: "555422 112444 111111",
        Farah: "455321 332244 114411",
        Goran: "112345 222222 554211",
        Hana: "123455 543211 223322",
        Ivo: "334433 222344 543221",
        Jun: "222233 444321 123455",
        Kemi: "135531 211245 442211",
        Lars: "221135 553322 134432",
      },
    ),
  },
  {
    name: "Workshop day",
    about: "12 people each go to 3 of 5 workshops",
    rules: { ...NO_RULES, groups: "4", slots: "3" },
    text: grid("Name,Pottery,Robotics,Drama,Baking,Film", [], {
      Maya: "51332",
      Noor: "25144",
      Oskar: "14522",
      Priya: "42253",
      Quinn: "15143",
      Rosa: "53411",
      Sami: "22534",
      Tariq: "35224",
      Uma: "41355",
      Viktor: "13435",
      Wen: "44251",
      Yara: "23425",
    }),
  },
  {
    name: "Camp day",
    about: "24 campers each get a day of their own",
    text: CAMPERS,
    rules: {
      ...NO_RULES,
      slots: "3",
      from: "09:00",
      to: "12:00",
      activities: [
        { name: "Canoeing", max: "6", min: "3" },
        { name: "Archery", max: "5" },
        { name: "Climbing", max: "4" },
        { name: "Pottery", max: "6", open: "10:00-12:00" },
        { name: "Drama", max: "8", min: "4" },
        { name: "Baking", max: "6", runs: "2" },
      ],
    },
  },
  {
    name: "Study group poll",
    about: "9 students tick when they can come",
    rules: { ...NO_RULES, groups: "3", length: "60" },
    text: grid(
      `Name,${["Mon", "Tue", "Wed"].flatMap((day) => [15, 16, 17].map((hour) => `${day} ${hour}:00-${hour + 1}:00`))}`,
      [],
      {
        Alba: "110000011",
        Boris: "011110000",
        Cleo: "000011110",
        Dev: "100100100",
        Edda: "001001001",
        Femi: "110110000",
        Gil: "000000111",
        Hugo: "011000110",
        Ines: "000111000",
      },
    ).replace(/,([01])(?=,|$)/gm, (_, tick) => (tick === "1" ? ",yes" : ",no")),
  },
];
