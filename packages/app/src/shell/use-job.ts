import type { Notice } from "@rookcut/common";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Input, JobName, Output } from "../jobs/index.ts";
import { problemOf } from "../jobs/notices.ts";
import { call } from "./workers.ts";

/** Work that the user starts. Starting more ends what is running. */
export function useTask() {
  const [state, setState] = useState<{ busy?: true; progress?: string; problem?: Notice }>({});
  const running = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  /** Also clears the problem. */
  function cancel(): void {
    running.current?.abort();
    setState({});
  }

  /** Undefined if the job was cancelled or had a problem. */
  async function run<Name extends JobName>(name: Name, input: Input<Name>) {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setState({ busy: true });
    try {
      const output = await call(name, input, signal, (progress) => {
        if (!signal.aborted) setState({ busy: true, progress });
      });
      setState({});
      return output;
    } catch (error) {
      if (!signal.aborted) setState({ problem: problemOf(error) });
      return undefined;
    }
  }
  return { ...state, run, cancel };
}

/** Waiting this long for an outdated job costs less than starting another worker. */
const PATIENCE_MS = 1000;

/**
 * A job's output for an input that keeps changing. The last output stays, with the input that it
 * is for, until the next arrives; inputs that come in between are skipped.
 */
export function useComputed<Name extends JobName>(name: Name, input: Input<Name> | undefined) {
  type Done = { input?: Input<Name>; output?: Output<Name>; problem?: Notice };
  const [done, setDone] = useState<Done>({});
  const [progress, setProgress] = useState<string>();
  const wanted = useRef(input);
  const running = useRef<AbortController | undefined>(undefined);

  async function follow(): Promise<void> {
    let last: Input<Name> | undefined;
    while (wanted.current !== undefined && wanted.current !== last) {
      last = wanted.current;
      running.current = new AbortController();
      const { signal } = running.current;
      try {
        setDone({ input: last, output: await call(name, last, signal, setProgress) });
      } catch (error) {
        if (signal.aborted) last = undefined;
        else setDone({ input: last, problem: problemOf(error) });
      }
      setProgress(undefined);
    }
    running.current = undefined;
  }

  useLayoutEffect(() => {
    wanted.current = input;
    const outdated = running.current;
    if (input === undefined) setDone({});
    if (outdated) setTimeout(() => outdated.abort(), input === undefined ? 0 : PATIENCE_MS);
    else void follow();
  }, [input]);
  useEffect(
    () => () => {
      wanted.current = undefined;
      running.current?.abort();
    },
    [],
  );
  const shown: Done = input === undefined ? {} : done;
  return { ...shown, pending: shown.input !== input, progress };
}
