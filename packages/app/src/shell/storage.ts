import { useEffect, useLayoutEffect, useState } from "preact/hooks";

/** What is stored under this number only ever gains fields, so every later release can read it. */
const PREFIX = "rookcut-page/1/";
const DELAY_MS = 300;

const unsaved = new Map<string, unknown>();
const refused = new Set<string>();
let timer: ReturnType<typeof setTimeout> | undefined;
let onRefusal: (isRefused: boolean) => void = () => {};

function flush(): void {
  clearTimeout(timer);
  for (const [key, value] of unsaved) {
    try {
      localStorage.setItem(PREFIX + key, JSON.stringify(value));
      refused.delete(key);
    } catch {
      refused.add(key);
    }
  }
  unsaved.clear();
  onRefusal(refused.size > 0);
}

addEventListener("pagehide", flush);
document.addEventListener("visibilitychange", flush);

/**
 * State that outlives a reload. Nothing is stored until it differs from `initial`. `restore` brings
 * what an earlier release stored up to date.
 */
export function useStored<T extends object>(
  key: string,
  initial: T,
  restore = (stored: T) => stored,
) {
  const [restored] = useState((): T => {
    try {
      return restore({
        ...initial,
        ...(unsaved.get(key) ?? JSON.parse(localStorage.getItem(PREFIX + key) ?? "{}")),
      });
    } catch {
      return initial;
    }
  });
  const [value, setValue] = useState(restored);
  useLayoutEffect(() => {
    if (value === restored) return;
    unsaved.set(key, value);
    clearTimeout(timer);
    timer = setTimeout(flush, DELAY_MS);
  }, [value]);
  const update = (change: Partial<T> | ((old: T) => Partial<T>)) =>
    setValue((old) => ({ ...old, ...(typeof change === "function" ? change(old) : change) }));
  return [value, update, setValue] as const;
}

/** Whether the browser has refused to store some work, for lack of room or of permission. */
export function useRefusal(): boolean {
  const [isRefused, setRefused] = useState(false);
  useEffect(() => {
    onRefusal = setRefused;
  }, []);
  return isRefused;
}

export function forgetAll(): void {
  unsaved.clear();
  refused.clear();
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith("rookcut-page/")) localStorage.removeItem(key);
    }
  } catch {
    // Where storage is forbidden, nothing was stored.
  }
}
