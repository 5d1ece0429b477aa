import { zmanim } from 'luach-wasm';
import { useEffect, useState } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { TextField } from '../components/text-field.jsx';
import { deviceZone, usableZone } from '../places/zones.js';
import { useApp, useStrings } from '../shell/context.js';
import { CityPicker, Coordinates } from './place-pickers.jsx';
import { STRINGS } from './strings.js';
import { isCandleMinutes } from './use-settings.js';

/** @import { NamedPlace } from './place-pickers.jsx' */
/** @import { SavedPlace } from './use-settings.js' */

/** @param {NamedPlace} place */
const inJerusalem = ({ latitude, longitude }) =>
  Math.abs(latitude - 31.79) < 0.07 && Math.abs(longitude - 35.2) < 0.06;

/** Whether the place's noon falls at an hour that no real zone would give it. @param {NamedPlace} place */
function isFarFromZone(place) {
  const { timeZone } = place;
  const noon = zmanim('2026-01-15', place).midday;
  const hour = Number(noon?.toLocaleString('en-GB', { timeZone, hour: 'numeric' }));
  return hour < 10 || hour > 15;
}

export function PlaceSettings() {
  const { settings, changeSettings } = useApp();
  const t = useStrings(STRINGS);
  const [noLocation, setNoLocation] = useState(false);

  /** @param {NamedPlace} place */
  function choose(place) {
    const { name, latitude, longitude, timeZone } = place;
    const minutesBefore = inJerusalem(place) ? 40 : 18;
    setNoLocation(false);
    changeSettings({
      place: { name, latitude, longitude, timeZone: usableZone(timeZone), minutesBefore },
    });
  }

  const locate = () =>
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude } }) =>
        choose({ name: t.here, latitude, longitude, timeZone: deviceZone() }),
      () => setNoLocation(true),
      { timeout: 20000 },
    );

  return (
    <section class="stack place-settings">
      <h3>{t.place}</h3>
      {settings.place ? <ChosenPlace place={settings.place} /> : <p class="hint">{t.whyPlace}</p>}
      <CityPicker onChoose={choose} />
      <div>
        <button onClick={locate}>{t.locate}</button>
      </div>
      {noLocation && <Notice kind="error">{t.noLocation}</Notice>}
      <Coordinates onChoose={choose} />
    </section>
  );
}

/** @param {{ place: SavedPlace }} props */
function ChosenPlace({ place }) {
  const { changeSettings } = useApp();
  const t = useStrings(STRINGS);
  const [minutes, setMinutes] = useState(String(place.minutesBefore));
  useEffect(() => setMinutes(String(place.minutesBefore)), [place.minutesBefore]);
  /** @param {string} text */
  const isSound = (text) => /^\d+$/.test(text) && isCandleMinutes(Number(text));

  return (
    <>
      <div class="row spread">
        <p role="status">
          <strong>
            <bdi>{place.name}</bdi>
          </strong>{' '}
          <bdi class="hint">{place.timeZone}</bdi>
        </p>
        <button onClick={() => changeSettings({ place: null })}>{t.forget}</button>
      </div>
      {isFarFromZone(place) && <Notice kind="error">{t.farZone}</Notice>}
      <TextField
        label={t.minutes}
        inputMode="numeric"
        value={minutes}
        aria-invalid={!isSound(minutes)}
        onText={(text) => {
          setMinutes(text);
          if (isSound(text)) changeSettings({ place: { ...place, minutesBefore: Number(text) } });
        }}
      />
      {!isSound(minutes) && <Notice kind="error">{t.badMinutes}</Notice>}
    </>
  );
}
