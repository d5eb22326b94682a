import { onTestFinished, vi } from "vitest";

/** A clock that moves only when it is read, so that no test depends on the machine's speed. */
export function clockOf(msEachLook) {
  const clock = { now: 0 };
  const spy = vi.spyOn(Date, "now").mockImplementation(() => {
    clock.now += msEachLook;
    return clock.now;
  });
  onTestFinished(() => spy.mockRestore());
  return clock;
}
