import { quote } from "@rookcut/common";
import { cellOf, nameIn, type Table } from "../layouts/table.ts";
import { keyOf, type Notify, placeOf, type Row } from "../sheet/sheet.ts";
import { addressIn, withoutAddresses } from "../words/addresses.ts";
import { Names } from "./names.ts";

interface Person {
  /** Her index among the names. Somebody who gave only an address has none. */
  readonly name?: number;
  readonly place: string;
}

/**
 * The agents, numbered in order of first appearance. E-mail addresses tell namesakes apart, and go
 * no further: a certificate is meant to be shared.
 */
export class People {
  private readonly names = new Names();
  private readonly people: Person[] = [];
  /** By name, and then by address. */
  private readonly agents = new Map<number | undefined, Map<string, number>>();

  get size(): number {
    return this.people.length;
  }

  inRow({ sheet, roles }: Table, row: Row): number {
    const name = nameIn(row, roles);
    const place = () => placeOf(sheet, row, roles.agent);
    const address = addressIn(cellOf(row, roles.email) ?? "");
    const isAnonymous = !name && !address && roles.timestamp !== undefined;
    return isAnonymous
      ? this.people.push({ place: place() }) - 1
      : this.named(name, address, place);
  }

  named(text: string, given: string, place: () => string): number {
    const address = given || addressIn(text);
    const written = withoutAddresses(text);
    const name = written || !address ? this.names.indexOf(written, place) : undefined;
    const namesakes = this.agents.get(name) ?? new Map<string, number>();
    this.agents.set(name, namesakes);
    // An answer with no address is the first namesake's.
    const [first] = namesakes.values();
    const known =
      namesakes.get(address) ??
      (!address || (namesakes.size === 1 && namesakes.has("")) ? first : undefined);
    const agent = known ?? this.people.push({ name, place: place() }) - 1;
    if (address || namesakes.size === 0) namesakes.set(address, agent);
    return agent;
  }

  /** Somebody else with the name of `agent`. */
  namesake(agent: number, place: string): number {
    return this.people.push({ name: this.people[agent].name, place }) - 1;
  }

  /** Distinct names: a second Ada is "Ada (2)". */
  list(notify: Notify): string[] {
    const names = this.names.list(notify);
    const taken = new Set(names.map(keyOf));
    const uses = new Map<string, number>();
    let noted = false;
    return this.people.map(({ name, place }, agent) => {
      const stem = name === undefined ? `Person ${agent + 1}` : names[name];
      let count = uses.get(stem) ?? (name === undefined && taken.has(keyOf(stem)) ? 1 : 0);
      do {
        count++;
      } while (count > 1 && taken.has(keyOf(`${stem} (${count})`)));
      uses.set(stem, count);
      const called = count > 1 ? `${stem} (${count})` : stem;
      if (name !== undefined && count > 1) {
        notify(place, `another ${quote(stem)} is called ${quote(called)}`);
      }
      if (name === undefined && !noted) {
        notify(
          place,
          `people with no name are numbered in order, here ${quote(called)}; addresses are never used as names`,
        );
        noted = true;
      }
      return called;
    });
  }
}
