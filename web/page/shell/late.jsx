import { useLayoutEffect, useState } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { useStrings } from './context.js';

const STRINGS = {
  en: {
    failed: 'This part of Luach could not be loaded. Check the connection.',
    retry: 'Try again',
  },
  he: { failed: 'החלק הזה של הלוח לא נטען. בדקו את החיבור.', retry: 'ניסיון נוסף' },
};

/**
 * A component whose code is fetched when it is first shown.
 *
 * @template {object} Props
 * @param {() => Promise<import('preact').FunctionComponent<Props>>} load
 * @returns {import('preact').FunctionComponent<Props>}
 */
export function late(load) {
  /** @type {import('preact').FunctionComponent<Props> | undefined} */
  let Loaded;

  return function Late(props) {
    const t = useStrings(STRINGS);
    const [state, setState] = useState('loading');
    useLayoutEffect(() => {
      if (Loaded || state !== 'loading') return;
      load().then(
        (component) => {
          Loaded = component;
          setState('loaded');
        },
        () => setState('failed'),
      );
    }, [state]);

    if (Loaded) return <Loaded {...props} />;
    if (state === 'loading') return <div aria-busy="true" hidden />;
    return (
      <Notice kind="error">
        {t.failed} <button onClick={() => setState('loading')}>{t.retry}</button>
      </Notice>
    );
  };
}
