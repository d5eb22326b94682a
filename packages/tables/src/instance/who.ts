import { keyOf, tidy } from "../sheet/sheet.ts";
import { addressIn, withoutAddresses } from "../words/addresses.ts";
import type { Person } from "./people.ts";

/**
 * The instance's name for whoever a user means: by her name in any case, or by her address.
 * Undefined if that is nobody, or more than one person.
 *
 * @example
 * personNamed(people, "bo@example.org"); // "Person 2"
 */
export function personNamed(
  people: readonly Pick<Person, "name" | "addresses">[],
  text: string,
): string | undefined {
  if (people.some(({ name }) => name === text)) return text;
  const written = tidy(text);
  const isCalled = (name: string, meant: string) => keyOf(tidy(name)) === keyOf(meant);
  const address = addressIn(written);
  const senders = people.filter(({ addresses }) => addresses.includes(address));
  const matches = [
    people.filter(({ name }) => isCalled(name, written)),
    senders,
    // A parent's address may stand for two children.
    senders.filter(({ name }) => isCalled(name, withoutAddresses(written))),
  ];
  return matches.find(({ length }) => length === 1)?.[0].name;
}
