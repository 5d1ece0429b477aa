import { molad, yearInfo } from 'luach-wasm';
import { useEffect, useState } from 'preact/hooks';
import { useStrings } from '../shell/context.js';
import { STRINGS } from './strings.js';
import { checkYears, PERIOD } from './theorems.js';

/** @import { Findings } from './theorems.js' */

const SLICE_MS = 25;
const THEOREMS = /** @type {const} */ (['lengths', 'types', 'landau']);

export function TheoremCheck() {
  const t = useStrings(STRINGS);
  const [running, setRunning] = useState(false);
  const [findings, setFindings] = useState(/** @type {Findings | null} */ (null));

  // In short slices, between which the page answers.
  useEffect(() => {
    if (!running) return undefined;
    /** @type {Findings} */
    let found = { years: 0, months: 0, failures: {} };
    let timer = setTimeout(function slice() {
      const until = performance.now() + SLICE_MS;
      do found = checkYears(found, 200, { yearInfo, molad });
      while (found.years < PERIOD && performance.now() < until);
      setFindings(found);
      if (found.years < PERIOD) timer = setTimeout(slice);
      else setRunning(false);
    });
    return () => clearTimeout(timer);
  }, [running]);

  const finished = findings?.years === PERIOD;
  const counts =
    findings &&
    t.checked(findings.years.toLocaleString('en'), findings.months.toLocaleString('en'));
  return (
    <section class="card stack">
      <h2>{t.check}</h2>
      <p>{t.checkText}</p>
      <ul class="theorems" aria-live="polite">
        {THEOREMS.map((theorem) => {
          const failure = findings?.failures[theorem];
          return (
            <li key={theorem}>
              {t.theorems[theorem]}{' '}
              {failure ? (
                <strong class="problem">{t.fails(failure)}</strong>
              ) : (
                finished && <strong>{t.holds}</strong>
              )}
            </li>
          );
        })}
      </ul>
      <div class="row">
        <button class="primary" onClick={() => setRunning(!running)}>
          {running ? t.stop : t.start}
        </button>
        <span class="hint">{counts}</span>
      </div>
      {findings && <progress aria-label={t.progress} max={PERIOD} value={findings.years} />}
    </section>
  );
}
