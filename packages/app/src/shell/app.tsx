import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { ExplorePart, TOOLS } from "../explore/part.tsx";
import type { Subject } from "../jobs/homology.ts";
import { problemOf } from "../jobs/notices.ts";
import type { CertificateFile } from "../jobs/open.ts";
import { PlanPart } from "../plan/part.tsx";
import { statusOf } from "../plan/status.ts";
import { UndoButtons } from "../plan/undo.tsx";
import { usePlanning } from "../plan/use-planning.ts";
import { useChecking, VerifyPart } from "../verify/part.tsx";
import { Button, Problem, Rook } from "./controls.tsx";
import { FileInput, OpeningNotice } from "./opening.tsx";
import { idle, SetStatus, StatusBar } from "./status.tsx";
import { forgetAll, useRefusal } from "./storage.ts";
import { useOpener } from "./use-opener.ts";

// "Plan" is the name of a button, which programs find by that name.
const PARTS = [
  {
    id: "timetable",
    name: "Timetable",
    title: "Make a fair timetable",
    about: "Give people the activities and times that they want, in groups or each on their own.",
    opens: "sheet",
  },
  {
    id: "verify",
    name: "Verify",
    title: "Check a certificate",
    about: "See for yourself that a timetable or a proof does what it claims.",
    opens: "certificate",
  },
  {
    id: "explore",
    name: "Explore",
    title: "Explore the mathematics",
    about: "Why a fair division exists, and how a search finds one.",
    opens: "complex",
  },
] as const;

export function App() {
  const [forgotten, setForgotten] = useState(0);
  const [error, resetError] = useErrorBoundary();
  function forget(): void {
    forgetAll();
    setForgotten(forgotten + 1);
    resetError();
    if (location.hash) location.hash = PARTS[0].id;
    scrollTo(0, 0);
  }
  if (!error) return <Page key={forgotten} isAfresh={forgotten > 0} onForget={forget} />;
  return (
    <main>
      <h1>Something went wrong</h1>
      <Problem notice={{ cause: `${problemOf(error).cause}. Reloading the page may help.` }}>
        <Button onClick={forget}>Forget everything</Button>
      </Problem>
    </main>
  );
}

/** The place is kept in the address, so that Back and reloading work. */
function usePlace() {
  const [place, setPlace] = useState(location.hash.slice(1));
  useEffect(() => {
    const follow = () => setPlace(location.hash.slice(1));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const tool = TOOLS.find(({ id }) => id === place);
  const part = PARTS.find(({ id }) => id === (tool ? "explore" : place)) ?? PARTS[0];
  function go(id: string): void {
    if (id !== (location.hash.slice(1) || PARTS[0].id)) location.hash = id;
    setPlace(id);
  }
  return { part, tool: tool ?? TOOLS[0], go };
}

function Page({ isAfresh, onForget }: { isAfresh: boolean; onForget: () => void }) {
  const { part, tool, go } = usePlace();
  const planning = usePlanning();
  const { sheet, rules } = planning;
  const checking = useChecking(planning.sheet);
  const [subject, setSubject] = useState<Subject>({ rows: 5, columns: 3 });
  const [exploring, setExploring] = useState(idle(""));
  const isRefused = useRefusal();
  const opener = useOpener(
    part.opens,
    sheet && { sheet, activities: rules.activities },
    (opened) => {
      if (opened.kind === "sheet") planning.start(opened);
      if (opened.kind === "certificate") checking.open(opened.file);
      if (opened.kind === "complex") setSubject({ file: opened.file });
      go({ sheet: "timetable", certificate: "verify", complex: "homology" }[opened.kind]);
      // A table of activities is opened further down, and is shown there.
      if (!("activities" in opened && sheet)) scrollTo(0, 0);
    },
  );
  useEffect(() => {
    document.title = `${part.title} · rookcut`;
  }, [part]);

  // Once the user works on, a complaint about a file would only hide the status.
  useEffect(() => {
    if (opener.problem) opener.dismiss();
  }, [planning.sheet, planning.draft?.changed]);

  function resume(file: CertificateFile): void {
    go("timetable");
    void planning.resume(file);
  }

  const status = {
    timetable: statusOf(planning, isAfresh),
    verify: checking.status,
    explore: exploring,
  }[part.id];
  return (
    <>
      <header>
        <span class="brand">
          <Rook /> rookcut
        </span>
        <nav aria-label="Parts">
          {PARTS.map(({ id, name }) => (
            <a
              key={id}
              href={`#${id}`}
              aria-current={id === part.id && "page"}
              onClick={opener.dismiss}
            >
              {name}
            </a>
          ))}
        </nav>
        <FileInput opener={opener} />
      </header>
      <main>
        <hgroup>
          <h1>{part.title}</h1>
          <p class="muted">{part.about}</p>
        </hgroup>
        <StatusBar {...(opener.status ?? status)}>
          {part.id === "timetable" && <UndoButtons planning={planning} />}
        </StatusBar>
        <OpeningNotice opener={opener} />
        {isRefused && (
          <p class="notice">
            This browser could not store your work, so reloading the page will lose it.
          </p>
        )}
        {part.id === "timetable" && <PlanPart planning={planning} opener={opener} />}
        {part.id === "verify" && <VerifyPart checking={checking} onResume={resume} />}
        {part.id === "explore" && (
          <SetStatus.Provider value={setExploring}>
            <ExplorePart tool={tool} subject={subject} onSubject={setSubject} />
          </SetStatus.Provider>
        )}
      </main>
      <footer>
        <p>
          Nothing leaves this page. Your work stays in this browser until you tell it to forget.
        </p>
        <Button onClick={onForget}>Forget everything</Button>
      </footer>
    </>
  );
}
