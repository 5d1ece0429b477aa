// What differs between communities. Most people need none of it, so it is folded away.
import { Check } from '../components/check.jsx';
import { Choice } from '../components/choice.jsx';
import { Select } from '../components/select.jsx';
import { useApp, useStrings } from '../shell/context.js';
import { NumberField } from './number-field.jsx';
import { STRINGS } from './strings.js';

/** @import { Opinion } from './stored.js' */

/** The first of each is the package's default. docs/sun.md says whose they are. */
const OPINIONS = {
  havdalah: [
    { degrees: 8.5 },
    { degrees: 7.083 },
    { minutes: 42 },
    { minutes: 50 },
    { minutes: 72 },
  ],
  dawn: [{ degrees: 16.1 }, { degrees: 19.8 }, { minutes: 72 }, { minutes: 90 }],
  fastEnds: [
    { degrees: 8.5 },
    { degrees: 7.083 },
    { degrees: 6.45 },
    { minutes: 15 },
    { minutes: 20 },
    { minutes: 42 },
    { minutes: 50 },
    { minutes: 72 },
  ],
};

export function CustomsSettings() {
  const { settings, changeSettings } = useApp();
  const t = useStrings(STRINGS);
  const { place } = settings;

  return (
    <details class="customs">
      <summary>{t.customs}</summary>
      <div class="stack">
        <Choice
          label={t.rite}
          options={t.rites}
          value={settings.rite}
          onChange={(rite) => changeSettings({ rite })}
        />
        <OpinionSelect name="havdalah" />
        <OpinionSelect name="dawn" />
        <OpinionSelect name="fastEnds" />
        {place && (
          <div>
            <NumberField
              label={t.elevation}
              value={place.elevation ?? 0}
              allows={(metres) => metres >= -500 && metres <= 9000}
              refusal={t.badElevation}
              onChange={(elevation) => changeSettings({ place: { ...place, elevation } })}
            />
            <p class="hint">{t.aboutElevation}</p>
            <Check
              label={t.candlesByElevation}
              checked={settings.candlesByElevation}
              onChange={(candlesByElevation) => changeSettings({ candlesByElevation })}
            />
          </div>
        )}
      </div>
    </details>
  );
}

/** @param {{ name: keyof typeof OPINIONS }} props */
function OpinionSelect({ name }) {
  const { settings, changeSettings } = useApp();
  const t = useStrings(STRINGS);
  /** @type {Opinion[]} */
  const offered = OPINIONS[name];
  const chosen = settings[name] ?? offered[0];
  const minutes = name === 'dawn' ? t.beforeSunrise : t.afterSunset;
  const options = new Map(
    [...offered, chosen].map((opinion) => [
      JSON.stringify(opinion),
      'degrees' in opinion ? t.degrees(opinion.degrees) : minutes(opinion.minutes),
    ]),
  );
  return (
    <Select
      label={t.opinions[name]}
      options={[...options]}
      value={JSON.stringify(chosen)}
      onChange={(opinion) => changeSettings({ [name]: JSON.parse(opinion) })}
    />
  );
}
