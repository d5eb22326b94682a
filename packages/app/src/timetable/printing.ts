import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Handouts, HandoutsWanted } from "../jobs/save.ts";
import { useComputed } from "../shell/use-job.ts";

/** The handouts are made once the user has paused for this long, or at once if she asks. */
const PAUSE_MS = 200;

/**
 * Has the handouts ready, so that the browser's own Print gives them too, and nothing private.
 * `onPrinted` hears of each printing.
 */
export function usePrinting(
  wanted: HandoutsWanted | undefined,
  onPrinted: (handouts: Handouts) => void,
) {
  const [due, setDue] = useState<HandoutsWanted>();
  const [isAsked, setAsked] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(wanted), isAsked ? 0 : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted, isAsked]);
  const job = useComputed("handouts", due);
  const isDone = wanted !== undefined && job.input === wanted;
  const handouts = isDone ? job.output : undefined;

  useLayoutEffect(() => {
    if (!handouts) return;
    const listening = new AbortController();
    const { signal } = listening;
    let remove: (() => void) | undefined;
    function setShown(isShown: boolean): void {
      if (isShown === (remove !== undefined)) return;
      remove?.();
      remove = isShown && handouts ? showInPrint(handouts) : undefined;
    }
    const media = matchMedia("print");
    if (media.matches) setShown(true);
    media.addEventListener("change", ({ matches }) => setShown(matches), { signal });
    addEventListener("beforeprint", () => setShown(true), { signal });
    addEventListener(
      "afterprint",
      () => {
        setShown(media.matches);
        onPrinted(handouts);
      },
      { signal },
    );
    return () => {
      listening.abort();
      setShown(false);
    };
  }, [handouts]);

  useEffect(() => {
    if (!isAsked || (wanted && !isDone)) return;
    setAsked(false);
    if (handouts) print();
  }, [isAsked, isDone]);
  return { print: () => setAsked(true), problem: isDone ? job.problem : undefined };
}

/** Puts the handouts in the place of the page, on paper only. The result takes them away. */
function showInPrint({ title, style, body }: Handouts): () => void {
  const own = document.querySelector("style") as HTMLStyleElement;
  const formerTitle = document.title;
  // The page's policy forbids another style element, but not a sheet that its script makes.
  const sheet = new CSSStyleSheet({ media: "print" });
  sheet.replaceSync(`${style} body { margin: 0 } #app { display: none }`);
  // The renderer has escaped every name in it.
  const paper = Object.assign(document.createElement("div"), { id: "paper", innerHTML: body });
  own.media = "screen";
  document.adoptedStyleSheets = [sheet];
  document.title = title;
  document.body.append(paper);
  return () => {
    paper.remove();
    document.title = formerTitle;
    document.adoptedStyleSheets = [];
    own.media = "";
  };
}
