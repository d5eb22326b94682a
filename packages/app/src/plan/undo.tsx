import { useEffect } from "preact/hooks";
import { Button, safe } from "../shell/controls.tsx";
import type { Planning } from "./use-planning.ts";

/** Undo and Redo, with their usual keys. In a field those keys stay the browser's own. */
export function UndoButtons({ planning }: { planning: Planning }) {
  const { done, undone, undo, redo } = planning;
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { key, ctrlKey, metaKey, shiftKey, target } = event;
      const isTyping = target instanceof Element && target.matches("input, textarea");
      if (isTyping || !(ctrlKey || metaKey) || key.toLowerCase() !== "z") return;
      event.preventDefault();
      (shiftKey ? redo : undo)();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
  if (!done && !undone) return null;
  return (
    <>
      <Button disabled={!done} title={done && safe(`Undo ${done.what}`)} onClick={undo}>
        Undo
      </Button>
      {undone && (
        <Button title={safe(`Redo ${undone.what}`)} onClick={redo}>
          Redo
        </Button>
      )}
    </>
  );
}
