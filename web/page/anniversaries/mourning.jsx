import { toGregorian } from 'luach-wasm';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { isRecentDeath, mourningOf } from './milestones.js';
import { STRINGS } from './strings.js';

const PERIODS = /** @type {const} */ (['shloshim', 'eleven', 'twelve', 'twelveFromBurial']);

/** The first year's days, while it lasts. @param {{ entry: import('../saved/entry.js').Entry }} props */
export function Mourning({ entry }) {
  const { today } = useApp();
  const t = useStrings(STRINGS).mourning;
  const wording = useWording();
  if (!isRecentDeath(entry, today.hebrew)) return null;
  const ends = mourningOf(entry);
  const ending = PERIODS.flatMap((period) => (ends[period] ? { period, end: ends[period] } : []));
  return (
    <div class="milestones">
      <dl>
        {ending.map(({ period, end }) => (
          <div key={period}>
            <dt>{t[period]}</dt>
            <dd>
              {wording.civilLong(toGregorian(end))} <span class="hint">{wording.hebrew(end)}</span>
            </dd>
          </div>
        ))}
      </dl>
      {!entry.burial && <p class="hint">{t.noBurial}</p>}
      {ends.meetsFestival && <p class="hint">{t.festival}</p>}
      <details>
        <summary>{t.differ}</summary>
        {t.customs.map((custom) => (
          <p key={custom} class="hint">
            {custom}
          </p>
        ))}
      </details>
    </div>
  );
}
