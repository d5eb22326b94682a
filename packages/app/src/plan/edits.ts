import { list } from "@rookcut/common";
import type { Person, Sheet } from "../jobs/sheet.ts";
import type { Planning } from "./use-planning.ts";
import { renamed, rulesFor } from "./work.ts";

/** What can be done in the grid of ratings. */
export function editsOf({ act }: Planning, { people }: Sheet) {
  function edit(
    person: number,
    what: string,
    change: (old: Person) => Partial<Person>,
    counts = true,
  ) {
    act({ what: `${what} of ${people[person].name}`, continues: true }, ({ sheet, isEdited }) => {
      if (!sheet) return {};
      const old = sheet.people[person];
      const edited = sheet.people.with(person, { ...old, ...change(old) });
      return { sheet: { ...sheet, people: edited }, isEdited: isEdited || counts };
    });
  }
  return {
    rate(person: number, layer: number, cell: number, text: string) {
      edit(person, "the ratings", ({ ratings }) => ({
        ratings: ratings.with(layer, ratings[layer].with(cell, text)),
      }));
    },
    /** A fact outdates the timetable only if a rule goes by it. */
    describe(person: number, heading: string, text: string, isInRules: boolean) {
      const change = ({ attributes }: Person) => ({
        attributes: { ...attributes, [heading]: text },
      });
      edit(person, heading, change, isInRules);
    },
    rename(person: number, name: string) {
      act({ what: `the name in row ${person + 1}`, continues: true }, (work) =>
        renamed(work, person, name),
      );
    },
    add() {
      const taken = new Set(people.map(({ name }) => name));
      const names = list(people.length + 1, (k) => `Person ${people.length + 1 + k}`);
      const name = names.find((each) => !taken.has(each)) as string;
      const ratings = people[0].ratings.map((row) => row.map(() => ""));
      act({ what: "adding a person" }, ({ sheet }) => ({
        sheet: sheet && { ...sheet, people: [...sheet.people, { name, ratings }] },
        isEdited: true,
        hasNewPeople: true,
      }));
    },
    remove(person: number) {
      const { name } = people[person];
      act({ what: `removing ${name}`, lost: name }, (work) => {
        if (!work.sheet) return {};
        const sheet = { ...work.sheet, people: work.sheet.people.toSpliced(person, 1) };
        return { sheet, rules: rulesFor(work.rules, sheet), isEdited: true, hasNewPeople: true };
      });
    },
  };
}
