// Lists that may hold thousands: they can be searched, and only a page of them is drawn.
import { range } from "@rookcut/common";
import { useMemo, useState } from "preact/hooks";
import { Button, Notes, safe } from "./controls.tsx";

/** A list up to this long is read faster than it is searched. */
export const SHORT_LIST = 20;

/** Without case and accents, so that "zoe" finds Zoë. */
const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The items that hold every word of the query. */
export function matching<T>(items: readonly T[], query: string, textOf: (item: T) => string) {
  const words = folded(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = folded(textOf(item));
    return words.every((word) => text.includes(word));
  });
}

interface SearchProps {
  label: string;
  /** The label, unless that is too long for the box. */
  placeholder?: string;
  value: string;
  onChange: (query: string) => void;
}

export function SearchBox({ label, placeholder = label, value, onChange }: SearchProps) {
  return (
    <input
      type="search"
      aria-label={label}
      {...{ placeholder, value }}
      autocomplete="off"
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
      // Within the form of rules, Enter would start a search for a timetable.
      onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
    />
  );
}

/** The places of the page that holds `index`. */
export function pageOf(index: number, size: number, count: number): number[] {
  const first = size * Math.floor(Math.max(Math.min(index, count - 1), 0) / size);
  return range(Math.min(size, count - first)).map((k) => first + k);
}

interface PagerProps {
  noun: string;
  page: number[];
  count: number;
  onTurn: (index: number) => void;
}

export function Pager({ noun, page, count, onTurn }: PagerProps) {
  const [first, last] = [page[0], page[page.length - 1]];
  if (page.length === count) return null;
  return (
    <div class="row pager">
      <Button label={`Earlier ${noun}`} disabled={first === 0} onClick={() => onTurn(first - 1)}>
        ‹
      </Button>
      <span class="muted">
        {first + 1}–{last + 1} of {count} {noun}
      </span>
      <Button
        label={`Later ${noun}`}
        disabled={last + 1 === count}
        onClick={() => onTurn(last + 1)}
      >
        ›
      </Button>
    </div>
  );
}

/** One page of some items, and the buttons that turn it. */
export function usePage<T>(items: readonly T[], size: number, noun: string) {
  const [turned, setTurned] = useState({ index: 0, count: items.length });
  // A search changes the count, and its result is read from the start.
  const page = pageOf(turned.count === items.length ? turned.index : 0, size, items.length);
  const onTurn = (index: number) => setTurned({ index, count: items.length });
  return {
    shown: page.map((k) => items[k]),
    pager: <Pager {...{ noun, page, onTurn }} count={items.length} />,
  };
}

/** A page of the items that a search finds, with a box for that search if there are many. */
export function useSearch<T>(items: readonly T[], noun: string, textOf: (item: T) => string) {
  const [query, setQuery] = useState("");
  const isLong = items.length > SHORT_LIST;
  const found = useMemo(() => matching(items, isLong ? query : "", textOf), [items, query]);
  const { shown, pager } = usePage(found, SHORT_LIST, noun);
  const controls = isLong && (
    <div class="row spread">
      <SearchBox label={`Search these ${noun}`} value={query} onChange={setQuery} />
      {found.length === 0 ? <span class="muted">Nothing matches.</span> : pager}
    </div>
  );
  return { shown, controls };
}

/** Up to this many lines of a warning are shown without being asked for. */
const OPEN_LINES = 5;

/** A sentence with a count in it, which opens to the lines that it counts. */
export function Counted(props: { lead: string; items: readonly string[]; kind?: "bad" | "plain" }) {
  const { lead, items, kind = "" } = props;
  const { shown, controls } = useSearch(items, "lines", String);
  const [isOpen, setOpen] = useState<boolean>();
  if (items.length === 0) return <p class={`finding ${kind}`}>{safe(lead)}</p>;
  const open = isOpen ?? items.length <= OPEN_LINES;
  return (
    <details
      class={`finding ${kind}`}
      open={open}
      onToggle={({ currentTarget }) => currentTarget.open !== open && setOpen(!open)}
    >
      <summary>{safe(lead)}</summary>
      {controls}
      <Notes items={shown} />
    </details>
  );
}

/** A browser draws a longer menu slowly. The search reaches the rest. */
const MOST_OPTIONS = 2000;

interface MenuProps {
  id?: string;
  label: string;
  prompt: string;
  names: readonly string[];
  /** Blank for none. */
  value: string;
  onChange: (name: string) => void;
}

/** A menu of names. A long one has a search beside it, which chooses the first name that it finds. */
export function NameMenu({ id, label, prompt, names, value, onChange }: MenuProps) {
  const [query, setQuery] = useState("");
  const options = useMemo(
    () =>
      matching(names, query, String)
        .slice(0, MOST_OPTIONS)
        .map((name) => (
          <option key={name} value={name}>
            {safe(name)}
          </option>
        )),
    [names, query],
  );
  const isListed = options.some(({ key }) => key === value);
  function search(text: string): void {
    setQuery(text);
    if (text.trim()) onChange(matching(names, text, String)[0] ?? "");
  }
  return (
    <span class="row menu">
      {names.length > SHORT_LIST && (
        <SearchBox label="Search the names" placeholder="Search" value={query} onChange={search} />
      )}
      <select
        id={id}
        aria-label={id ? undefined : label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        <option value="">{options.length > 0 ? prompt : "Nobody matches"}</option>
        {value && !isListed && <option value={value}>{safe(value)}</option>}
        {options}
      </select>
    </span>
  );
}
