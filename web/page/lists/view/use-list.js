// Reads a list in the background, starting over whenever the job or its purpose changes.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useApp } from '../../shell/context.js';
import { choicesFor } from './job.js';

/** @import { List, Purpose } from '../list.js' */
/** @import { Source } from '../read/source.js' */
/** @import { Job } from './job.js' */
/** @typedef {{ step: 'reading' | 'dates', done: number }} Progress */

/**
 * While `busy`, the list is that of an earlier job on the same input. It stays in view so that its
 * controls keep the keyboard's focus, but must not be downloaded or imported.
 *
 * @param {Job} job
 * @param {Omit<Purpose, 'place'>} [purpose]
 */
export function useList(job, { prefer, heading, several } = {}) {
  const { place } = useApp().settings;
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(
    () => ({ job, purpose: { prefer, heading, several, place } }),
    [job, prefer, String(heading), several, JSON.stringify(place), attempt],
  );
  const [last, setLast] = useState(
    /** @type {{ request?: typeof request, source?: Source, list?: List, failure?: Error }} */ ({}),
  );
  const [progress, setProgress] = useState(/** @type {Progress | undefined} */ (undefined));
  const read = useRef(
    /** @type {{ input: unknown, reading: unknown, source: Source } | null} */ (null),
  );
  const input = job.attached ?? (job.text.trim() && job.text);

  useEffect(() => {
    const stopper = new AbortController();
    const { signal } = stopper;
    /** @param {Progress['step']} step */
    const watch = (step) => ({
      signal,
      onProgress: (/** @type {number} */ done) => signal.aborted || setProgress({ step, done }),
    });

    async function run() {
      const { reading } = job;
      if (read.current?.input !== input || read.current.reading !== reading) read.current = null;
      if (!input) return {};
      const { readSource, readInWorker, readList } = await import('../readers.js');
      const source =
        read.current?.source ?? (await readSource(input, reading, readInWorker, watch('reading')));
      signal.throwIfAborted();
      read.current = { input, reading, source };
      const table = source.tables[job.sheet ?? source.likeliestTable];
      return {
        source,
        list: await readList(table, choicesFor(job, table), request.purpose, watch('dates')),
      };
    }

    setProgress(job.attached ? { step: 'reading', done: 0 } : undefined);
    run().then(
      (outcome) => signal.aborted || setLast({ request, ...outcome }),
      (failure) => signal.aborted || setLast({ request, failure }),
    );
    return () => stopper.abort();
  }, [request]);

  const busy = last.request !== request;
  const isSameInput = input && last.request?.job.attached === job.attached;
  return {
    busy,
    several,
    source: isSameInput ? last.source : undefined,
    list: isSameInput ? last.list : undefined,
    failure: busy ? undefined : last.failure,
    progress: busy && input ? progress : undefined,
    retry: () => setAttempt(attempt + 1),
  };
}
