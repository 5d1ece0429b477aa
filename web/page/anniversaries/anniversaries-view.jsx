import './anniversaries.css';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { download } from '../files/download.js';
import { useApp, useStrings } from '../shell/context.js';
import { onOtherTabs } from '../shell/storage.js';
import { EntryCard } from './entry-card.jsx';
import { EntryForm } from './entry-form.jsx';
import { ListFiles } from './list-files.jsx';
import { occurrences } from '../saved/occurrences.js';
import { deleteEntry, hasUnsaved, loadList, saveEntry } from '../saved/store.js';
import { STRINGS } from './strings.js';

/** @import { Entry } from '../saved/entry.js' */

addEventListener('beforeunload', (event) => {
  if (hasUnsaved()) event.preventDefault();
});

export function AnniversariesView() {
  const { today } = useApp();
  const t = useStrings(STRINGS);
  const [list, setList] = useState(loadList);
  const [years, setYears] = useState(20);
  const [editing, setEditing] = useState(/** @type {Entry | undefined} */ (undefined));
  const [deleted, setDeleted] = useState(/** @type {Entry[]} */ ([]));
  const [copied, setCopied] = useState(false);
  const [saves, setSaves] = useState(0);
  const refresh = () => setList(loadList());
  useEffect(() => onOtherTabs(refresh), []);

  // Each action removes the control that had the keyboard's focus, so the focus is sent on.
  const root = useRef(/** @type {HTMLDivElement | null} */ (null));
  const focusNext = useRef('');
  useLayoutEffect(() => {
    if (focusNext.current)
      /** @type {HTMLElement | null | undefined} */ (
        root.current?.querySelector(focusNext.current)
      )?.focus();
    focusNext.current = '';
  });

  /** @type {(entry: Entry, replaces?: Entry) => void} */
  const save = (entry, replaces) => {
    setCopied(saveEntry(entry, replaces));
    setDeleted(deleted.filter((other) => other !== entry));
    focusNext.current = `[data-id="${entry.id}"] summary`;
    refresh();
  };

  /** @param {Entry} entry */
  function remove(entry) {
    deleteEntry(entry);
    setDeleted([entry, ...deleted]);
    if (editing?.id === entry.id) setEditing(undefined);
    focusNext.current = '.undo';
    refresh();
  }

  const soonestFirst = list.entries
    .map((entry) => ({ entry, day: occurrences(entry, today.hebrew, 1)[0].date.epochDay }))
    .sort((a, b) => a.day - b.day || a.entry.name.localeCompare(b.entry.name))
    .map(({ entry }) => entry);

  return (
    <div class="stack" ref={root}>
      <div>
        <h1>{t.title}</h1>
        <p class="hint">{t.intro}</p>
      </div>
      <StorageProblems list={list} />
      {copied && <Notice>{t.copied}</Notice>}
      {deleted.map((entry) => (
        <Notice key={entry.id}>
          {t.deleted} <bdi>{entry.name}</bdi>{' '}
          <button class="undo" onClick={() => save(entry)}>
            {t.undo}
          </button>
        </Notice>
      ))}
      <div class="columns anniversaries">
        {soonestFirst.length > 0 && (
          <ul class="stack">
            {soonestFirst.map((entry) => (
              <li key={entry.id} data-id={entry.id}>
                <EntryCard
                  entry={entry}
                  years={years}
                  onEdit={() => {
                    setEditing(entry);
                    focusNext.current = 'form .field input';
                  }}
                  onDelete={() => remove(entry)}
                />
              </li>
            ))}
          </ul>
        )}
        <div class="stack side">
          <EntryForm
            key={`${editing?.id} ${saves}`}
            entry={editing}
            onCancel={
              editing &&
              (() => {
                setEditing(undefined);
                focusNext.current = `[data-id="${editing.id}"] summary`;
              })
            }
            onSave={(entry) => {
              save(entry, editing);
              setEditing(undefined);
              setSaves(saves + 1);
            }}
          />
          <div class="stack">
            <ListFiles
              entries={soonestFirst}
              years={years}
              onYears={setYears}
              onRestored={refresh}
            />
            <details class="card rules">
              <summary>{t.rulesTitle}</summary>
              {t.rules.map((rule) => (
                <p key={rule} class="hint">
                  {rule}
                </p>
              ))}
            </details>
          </div>
        </div>
      </div>
    </div>
  );
}

/** @param {{ list: ReturnType<typeof loadList> }} props */
function StorageProblems({ list: { problems, unread } }) {
  const t = useStrings(STRINGS);
  const rescue = () =>
    download('luach-unread.json', 'application/json', JSON.stringify(unread, null, 2));
  return (
    <>
      {problems.map((problem) => (
        <Notice key={problem} kind="error">
          {t.problems[problem]}{' '}
          {(problem === 'unreadable' || problem === 'newer') && (
            <button onClick={rescue}>{t.rescue}</button>
          )}
        </Notice>
      ))}
    </>
  );
}
