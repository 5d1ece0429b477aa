import { useEffect, useState } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { Select } from '../components/select.jsx';
import { TextField } from '../components/text-field.jsx';
import { useApp, useStrings } from '../shell/context.js';
import { loadPart } from '../shell/load-part.js';
import { STRINGS } from './strings.js';

/** @typedef {import('luach-wasm').Place & { name: string }} NamedPlace */
/** @typedef {{ onChoose: (place: NamedPlace) => void }} Props */

export const deviceZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @param {Props} props */
export function CityPicker({ onChoose }) {
  const { lang } = useApp();
  const t = useStrings(STRINGS);
  const [query, setQuery] = useState('');
  const [list, setList] = useState(
    /** @type {typeof import('../parts/cities.js') | null} */ (null),
  );
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    if (query && !list) loadPart('cities').then(setList, () => setFailed(true));
  }, [query]);

  const cities = list?.findCities(query) ?? [];
  const countries = new Intl.DisplayNames(lang, { type: 'region' });
  return (
    <div class="city-picker">
      <TextField
        label={t.search}
        type="search"
        value={query}
        onText={setQuery}
        onKeyDown={(/** @type {KeyboardEvent & { currentTarget: Element }} */ event) => {
          if (event.key !== 'Enter') return;
          // To the first result, without choosing it: many cities share a name.
          event.preventDefault();
          event.currentTarget.closest('.city-picker')?.querySelector('button')?.focus();
        }}
      />
      {cities.length > 0 && (
        <ul>
          {cities.map((city) => (
            <li key={`${city.latitude} ${city.longitude}`}>
              <button
                class="quiet"
                onClick={(event) => {
                  event.currentTarget.closest('.city-picker')?.querySelector('input')?.focus();
                  setQuery('');
                  onChoose(city);
                }}
              >
                <bdi>{city.name}</bdi>{' '}
                <span class="hint">
                  {[city.state, countries.of(city.country)].filter(Boolean).join(', ')}
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
      {list && query.trim().length > 1 && !cities.length && <Notice>{t.noCity}</Notice>}
      {failed && !list && <Notice kind="error">{t.noList}</Notice>}
    </div>
  );
}

/** @param {string} text */
const degreesOf = (text) =>
  /^\s*[-−+]?\d+([.,]\d+)?°?\s*$/.test(text)
    ? parseFloat(text.replace('−', '-').replace(',', '.'))
    : NaN;

/** @param {Props} props */
export function Coordinates({ onChoose }) {
  const t = useStrings(STRINGS);
  const [north, setNorth] = useState('');
  const [east, setEast] = useState('');
  const [timeZone, setTimeZone] = useState(deviceZone);
  const [refused, setRefused] = useState(false);
  const zones = [...new Set([...Intl.supportedValuesOf('timeZone'), deviceZone()])];

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    const [latitude, longitude] = [north, east].map(degreesOf);
    const sound = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    setRefused(!sound);
    if (sound) onChoose({ name: `${latitude}°, ${longitude}°`, latitude, longitude, timeZone });
  }

  return (
    <details>
      <summary>{t.coordinates}</summary>
      <form class="stack" onSubmit={submit}>
        <div class="fields">
          <TextField label={t.latitude} dir="ltr" value={north} onText={setNorth} />
          <TextField label={t.longitude} dir="ltr" value={east} onText={setEast} />
        </div>
        <Select
          label={t.timeZone}
          options={zones.map((zone) => [zone, zone])}
          value={timeZone}
          onChange={setTimeZone}
        />
        {refused && <Notice kind="error">{t.badCoordinates}</Notice>}
        <div>
          <button>{t.use}</button>
        </div>
      </form>
    </details>
  );
}
