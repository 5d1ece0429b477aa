import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Select } from '../../components/select.jsx';
import { columnName } from '../../lists/table.js';
import { NO_JOB } from '../../lists/view/job.js';
import { ListForm } from '../../lists/view/list-form.jsx';
import { QuestionCard } from '../../lists/view/question-card.jsx';
import { useList } from '../../lists/view/use-list.js';
import { useStrings } from '../../shell/context.js';
import { useWords } from '../words.js';
import { NO_COLUMN } from './name-columns.js';
import { PreviewCard } from './preview-card.jsx';
import { STRINGS } from './strings.js';
import { usePreview } from './use-preview.js';

/** @import { Entry } from '../../saved/entry.js' */
/** @import { Choices, Preview } from './use-preview.js' */
/** @typedef {{ added: Entry[], leftOut: string[][] }} Imported `leftOut` is a table, with headings */

const EVENT_OF = /** @type {const} */ ({
  yahrzeit: 'death',
  birthday: 'birth',
  anniversary: 'marriage',
});

/** The import so far, which outlasts a look at another view. */
let unfinished = { job: NO_JOB, choices: /** @type {Choices} */ ({}) };

/** @param {{ entries: Entry[], onEnd: (imported?: Imported) => void }} props */
export function ImportPanel({ entries, onEnd }) {
  const t = useStrings(STRINGS);
  const shared = useWords().t;
  const [{ job, choices }, setWork] = useState(unfinished);
  unfinished = { job, choices };
  const state = useList(job, { prefer: EVENT_OF[choices.kind ?? 'yahrzeit'] });
  const preview = usePreview(state.list, choices, entries);
  // Luach's own spreadsheet leaves nothing to ask, unless it was saved again in another encoding.
  const { assumed, lossy } = state.source?.decoding ?? {};
  const mayBeGarbled = assumed || lossy || job.reading.encoding;
  const heading = useRef(/** @type {HTMLHeadingElement | null} */ (null));
  useLayoutEffect(() => heading.current?.focus(), []);

  /** @param {Choices} changes */
  const choose = (changes) => setWork({ job, choices: { ...choices, ...changes } });

  /** Choices are about one table. @param {typeof job} next */
  function changeJob(next) {
    const isNewText = next.text !== job.text && !next.text.includes(job.text.split('\n')[0]);
    const isAnother = next.attached !== job.attached || next.sheet !== job.sheet || isNewText;
    setWork({ job: next, choices: isAnother ? {} : choices });
  }

  /** @param {Imported} [imported] */
  function end(imported) {
    unfinished = { job: NO_JOB, choices: {} };
    onEnd(imported);
  }

  return (
    <>
      <div class="row spread">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {shared.import}
          </h1>
          <p class="hint">{t.intro}</p>
        </div>
        <button onClick={() => end()}>{shared.cancel}</button>
      </div>
      <ListForm
        job={job}
        onJob={changeJob}
        state={preview?.isOwn && !mayBeGarbled ? { ...state, list: undefined } : state}
        help={
          <section class="card stack">
            <h2>{t.helpTitle}</h2>
            {(preview?.isOwn ? [t.own] : t.help).map((text) => (
              <p key={text} class="hint">
                {text}
              </p>
            ))}
          </section>
        }
        fields={
          preview &&
          !preview.isOwn && (
            <Columns preview={preview} headings={state.list?.headings ?? []} choose={choose} />
          )
        }
        questions={
          preview?.inAdar ? (
            <QuestionCard
              question={t.adar(preview.inAdar)}
              options={/** @type {[Entry['adar'], string][]} */ (Object.entries(shared.adars))}
              answer={choices.adar}
              onAnswer={(adar) => choose({ adar })}
              hint={t.adarHint}
            />
          ) : null
        }
      />
      {preview && <PreviewCard preview={preview} busy={state.busy} onImported={end} />}
    </>
  );
}

/** @param {{ preview: Preview, headings: string[], choose: (changes: Choices) => void }} props */
function Columns({ preview: { kind, columns }, headings, choose }) {
  const t = useStrings(STRINGS);
  const shared = useWords().t;
  /** @type {[number, string][]} */
  const options = headings.map((heading, column) => [
    column,
    `${columnName(column)}${heading && `: ${heading.slice(0, 40)}`}`,
  ]);
  return (
    <>
      <Select
        label={t.importAs}
        options={Object.entries(shared.plurals)}
        value={kind}
        onChange={(value) => choose({ kind: /** @type {Entry['kind']} */ (value) })}
      />
      {
        /** @type {(keyof typeof columns)[]} */ (Object.keys(columns)).map((role) => (
          <Select
            key={role}
            label={t.columns[role]}
            options={[[NO_COLUMN, t.none], ...options]}
            value={columns[role]}
            onChange={(column) => choose({ columns: { ...columns, [role]: Number(column) } })}
          />
        ))
      }
    </>
  );
}
