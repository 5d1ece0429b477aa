// Reads and converts in the background, starting over whenever the job or the language changes.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useApp } from '../../shell/context.js';
import { loadPart } from '../../shell/load-part.js';
import { useWording } from '../../shell/wording.js';
import { STRINGS } from '../strings.js';
import { choicesFor } from './job.js';

/** @import { Conversion, Wording } from '../convert.js' */
/** @import { Source } from '../read/source.js' */
/** @import { Table } from '../table.js' */
/** @import { Job } from './job.js' */
/** @typedef {{ source: Source, table: Table, conversion: Conversion }} Outcome */
/** @typedef {{ step: 'reading' | 'converting', done: number }} Progress */

/**
 * While `busy`, the outcome is that of an earlier job on the same input. It stays in view so that
 * its controls keep the keyboard's focus, but must not be downloaded.
 *
 * @param {Job} job
 */
export function useConversion(job) {
  const wording = useCsvWording();
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(() => ({ job, wording }), [job, wording, attempt]);
  const [last, setLast] = useState(
    /** @type {{ request?: typeof request, outcome?: Outcome, failure?: Error }} */ ({}),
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
      if (!input) return undefined;
      const { readSource, convertTable } = await loadPart('batch');
      const source = read.current?.source ?? (await readSource(input, reading, watch('reading')));
      signal.throwIfAborted();
      read.current = { input, reading, source };
      const table = source.tables[job.sheet ?? source.likeliestTable];
      const choices = choicesFor(job, table);
      const conversion = await convertTable(table, choices, wording, watch('converting'));
      return { source, table, conversion };
    }

    setProgress(job.attached ? { step: 'reading', done: 0 } : undefined);
    run().then(
      (outcome) => signal.aborted || setLast({ request, outcome }),
      (failure) => signal.aborted || setLast({ request, failure }),
    );
    return () => stopper.abort();
  }, [request]);

  const busy = last.request !== request;
  const isSameInput = input && last.request?.job.attached === job.attached;
  return {
    busy,
    outcome: isSameInput ? last.outcome : undefined,
    failure: busy ? undefined : last.failure,
    progress: busy && input ? progress : undefined,
    retry: () => setAttempt(attempt + 1),
  };
}

/** @returns {Wording} */
function useCsvWording() {
  const { lang, settings } = useApp();
  const { weekdays } = useWording();
  return useMemo(() => {
    const { headings, reasons } = STRINGS[lang];
    return {
      locale: settings.spelling,
      weekdays,
      headings,
      // The package's own account is more exact, but only in English.
      explain(reason, detail) {
        if (lang !== 'en' || !detail) return reasons[reason];
        return reason === 'UNREADABLE' ? `${detail}.` : `${reasons[reason]} ${detail}.`;
      },
    };
  }, [lang, settings.spelling, weekdays]);
}
