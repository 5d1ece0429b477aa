import './batch.css';
import { useEffect, useState } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { useStrings } from '../shell/context.js';
import { STRINGS } from './strings.js';
import { InputCard } from './view/input-card.jsx';
import { NO_JOB } from './view/job.js';
import { Questions } from './view/questions.jsx';
import { ReadingCard } from './view/reading-card.jsx';
import { ResultCard } from './view/result-card.jsx';
import { useConversion } from './view/use-conversion.js';

/** Kept outside the view, so that a look at another tab loses nothing. */
let lastJob = NO_JOB;

export function BatchView() {
  const t = useStrings(STRINGS);
  const [job, setJob] = useState(lastJob);
  const { outcome, busy, progress, failure, retry } = useConversion(job);
  useEffect(() => void (lastJob = job), [job]);

  return (
    <div class="stack batch">
      <div>
        <h1>{t.title}</h1>
        <p class="hint">{t.intro}</p>
      </div>
      <div class="columns">
        <InputCard job={job} onJob={setJob} progress={progress}>
          {failure && <Failure error={failure} onRetry={retry} />}
        </InputCard>
        {outcome ? <ReadingCard job={job} outcome={outcome} onJob={setJob} /> : <Help />}
      </div>
      {outcome && (
        <>
          <Questions job={job} conversion={outcome.conversion} onJob={setJob} />
          <ResultCard job={job} outcome={outcome} busy={busy} />
        </>
      )}
    </div>
  );
}

function Help() {
  const t = useStrings(STRINGS);
  return (
    <section class="card stack batch-help">
      <h2>{t.helpTitle}</h2>
      {t.help.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </section>
  );
}

/** @param {{ error: Error, onRetry: () => void }} props */
function Failure({ error, onRetry }) {
  const t = useStrings(STRINGS);
  if (error.name === 'Refusal') {
    const { code } = /** @type {import('./read/refusal.js').Refusal} */ (error);
    return <Notice kind="error">{t.refusals[code]}</Notice>;
  }
  return (
    <Notice kind="error">
      {t.failed} <bdi lang="en">{String(error)}</bdi> <button onClick={onRetry}>{t.retry}</button>
    </Notice>
  );
}
