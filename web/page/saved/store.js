// The saved list. Each entry has a key of its own, so two tabs never write over each other's
// entries, and one that cannot be read is left alone without hiding the rest.
import { decode, withStorage } from '../shell/storage.js';
import { newId, readEntry, sameContent, VERSION } from './entry.js';

/** @import { Problem } from '../shell/storage.js' */
/** @import { Entry } from './entry.js' */

const PREFIX = 'luach.anniversary.';

/** Entries that the storage refused, kept for as long as the page is open. @type {Map<string, { entry: Entry, problem: Problem }>} */
const unsaved = new Map();

function readStored() {
  const { value: items = [], problem } = withStorage((storage) =>
    Object.entries(storage).filter(([key]) => key.startsWith(PREFIX)),
  );
  const records = items.map(([key, text]) => {
    const read = decode(text, VERSION, readEntry);
    const misplaced = read.value && PREFIX + read.value.id !== key;
    return {
      key,
      text,
      ...(misplaced ? { problem: /** @type {Problem} */ ('unreadable') } : read),
    };
  });
  return { records, problem };
}

export function loadList() {
  const { records, problem } = readStored();
  const stored = records.flatMap(({ value }) => (value && !unsaved.has(value.id) ? [value] : []));
  const kept = [...unsaved.values()];
  const problems = [problem, ...[...records, ...kept].map((record) => record.problem)];
  return {
    entries: [...stored, ...kept.map(({ entry }) => entry)],
    problems: [...new Set(problems.flatMap((each) => each ?? []))],
    /** By key, as it is stored. */
    unread: Object.fromEntries(
      records.flatMap(({ key, text, value }) => (value ? [] : [[key, text]])),
    ),
  };
}

/** @param {Entry} entry */
function write(entry) {
  const { problem } = withStorage((storage) =>
    storage.setItem(PREFIX + entry.id, JSON.stringify({ version: VERSION, ...entry })),
  );
  if (problem) unsaved.set(entry.id, { entry, problem });
  else unsaved.delete(entry.id);
}

/**
 * Whether an id is free, or still holds what the caller last saw.
 *
 * @param {ReturnType<typeof loadList>} list
 * @param {string} id
 * @param {Entry} [seen]
 */
function mayWrite({ entries, unread }, id, seen) {
  const current = entries.find((entry) => entry.id === id);
  return !(PREFIX + id in unread) && (!current || Boolean(seen && sameContent(current, seen)));
}

/**
 * If another tab has changed the entry meanwhile, both versions are kept.
 *
 * @param {Entry} entry
 * @param {Entry} [replaces]
 * @returns {boolean} whether it was saved as a copy
 */
export function saveEntry(entry, replaces) {
  const clashes = !mayWrite(loadList(), entry.id, replaces);
  write(clashes ? { ...entry, id: newId() } : entry);
  return clashes;
}

/** @param {Entry} entry */
export function deleteEntry(entry) {
  if (!mayWrite(loadList(), entry.id, entry)) return;
  unsaved.delete(entry.id);
  withStorage((storage) => storage.removeItem(PREFIX + entry.id));
}

/**
 * Adds those that the list lacks, and changes nothing in it.
 *
 * @param {Entry[]} entries
 * @returns {number} how many were added
 */
export function mergeEntries(entries) {
  const list = loadList();
  const known = [...list.entries];
  const missing = entries.filter((entry) => !known.some((other) => sameContent(entry, other)));
  for (const entry of missing) {
    const added = mayWrite(list, entry.id) ? entry : { ...entry, id: newId() };
    write(added);
    list.entries.push(added);
  }
  return missing.length;
}

export const hasUnsaved = () => unsaved.size > 0;
