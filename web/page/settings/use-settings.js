import { zmanim } from 'luach-wasm';
import { useEffect, useState } from 'preact/hooks';
import { decode, onOtherTabs, withStorage } from '../shell/storage.js';

/** @typedef {import('luach-wasm').Place & { name: string, minutesBefore: number }} SavedPlace */

/**
 * @typedef {object} Settings
 * @property {'en' | 'he'} lang
 * @property {'auto' | 'light' | 'dark'} theme
 * @property {'en' | 'ashkenazi'} spelling
 * @property {boolean} israel
 * @property {SavedPlace | null} place
 */

const KEY = 'luach.settings';
const VERSION = 1;

/** @type {Record<keyof Settings, (value: any) => boolean>} */
const CHECKS = {
  lang: (value) => ['en', 'he'].includes(value),
  theme: (value) => ['auto', 'light', 'dark'].includes(value),
  spelling: (value) => ['en', 'ashkenazi'].includes(value),
  israel: (value) => typeof value === 'boolean',
  // zmanim throws for a place that does not exist.
  place: (value) =>
    value === null ||
    (zmanim('2000-01-01', value) &&
      typeof value.name === 'string' &&
      isCandleMinutes(value.minutesBefore)),
};

/** @param {any} minutes */
export const isCandleMinutes = (minutes) =>
  Number.isInteger(minutes) && minutes >= 0 && minutes <= 120;

/**
 * Only what the person chose is stored; the rest follows the browser and the place.
 *
 * @param {any} record
 * @returns {Partial<Settings>}
 */
function readChosen({ settings }) {
  for (const [key, value] of Object.entries(settings)) {
    if (!CHECKS[/** @type {keyof Settings} */ (key)](value)) throw new Error(`Bad ${key}`);
  }
  return settings;
}

/** @returns {{ value?: Partial<Settings>, problem?: import('../shell/storage.js').Problem }} */
function load() {
  const { value: text, problem } = withStorage((storage) => storage.getItem(KEY));
  return typeof text === 'string' ? decode(text, VERSION, readChosen) : { problem };
}

/**
 * @param {Partial<Settings>} chosen
 * @returns {Settings}
 */
function withDefaults(chosen) {
  const zone = chosen.place?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  return {
    lang: /^(he|iw)\b/.test(navigator.language) ? 'he' : 'en',
    theme: 'auto',
    spelling: 'en',
    israel: /^Asia\/(Jerusalem|Tel_Aviv|Hebron|Gaza)$/.test(zone),
    place: null,
    ...chosen,
  };
}

export function useSettings() {
  const [state, setState] = useState(load);
  useEffect(() => onOtherTabs(() => setState((old) => (old.problem ? old : load()))), []);

  /** @param {Partial<Settings>} changes */
  function changeSettings(changes) {
    // Read again, in case another tab has just written.
    const stored = load();
    const settings = { ...(state.problem ? state : stored).value, ...changes };
    const { problem } = stored.problem
      ? stored
      : withStorage((storage) =>
          storage.setItem(KEY, JSON.stringify({ version: VERSION, settings })),
        );
    setState({ value: settings, problem });
  }
  return { settings: withDefaults(state.value ?? {}), changeSettings, problem: state.problem };
}
