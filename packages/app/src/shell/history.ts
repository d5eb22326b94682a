import { useRef, useState } from "preact/hooks";

/** One thing that the user did. */
export interface Deed {
  /** In a few words, such as `the rating of Ada`. */
  what: string;
  /** Whether it is undone with the last deed, if that was the same: a word typed, or one drag. */
  continues?: boolean;
  /** The name of what it removed or replaced. */
  lost?: string;
}

export type Change<T> = (now: T) => Partial<T>;

/** The states share all that a deed leaves alone, so each costs little. */
const MOST_UNDONE = 200;

/** Undo and Redo for a value that is kept elsewhere. */
export function useHistory<T extends object>(value: T, store: (next: T) => void) {
  type Entry = Deed & { state: T };
  const [{ past, future }, setEntries] = useState({ past: [] as Entry[], future: [] as Entry[] });
  // A job may end, or two events come, before the page is drawn again.
  const now = useRef(value);

  function set(next: T): void {
    now.current = next;
    store(next);
  }

  /** A change that is no deed of the user's. */
  const update = (change: Change<T>) => set({ ...now.current, ...change(now.current) });

  function act(deed: Deed, change: Change<T>): void {
    const entry = { ...deed, state: now.current };
    update(change);
    setEntries(({ past }) => {
      const isSame = deed.continues && past.at(-1)?.what === deed.what;
      return { past: isSame ? past : [...past, entry].slice(-MOST_UNDONE), future: [] };
    });
  }

  /** The two lists once the last entry of one has been gone back to. */
  function travel(from: Entry[], to: Entry[]): [Entry[], Entry[]] {
    const entry = from.at(-1);
    if (!entry) return [from, to];
    const left = { ...entry, state: now.current };
    set(entry.state);
    return [from.slice(0, -1), [...to, left]];
  }

  return {
    act,
    update,
    current: () => now.current,
    done: past.at(-1) as Deed | undefined,
    undone: future.at(-1) as Deed | undefined,
    undo() {
      const [earlier, later] = travel(past, future);
      setEntries({ past: earlier, future: later });
    },
    redo() {
      const [later, earlier] = travel(future, past);
      setEntries({ past: earlier, future: later });
    },
  };
}
