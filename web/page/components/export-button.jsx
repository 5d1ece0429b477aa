import { useState } from 'preact/hooks';
import { download } from '../files/download.js';
import { useStrings } from '../shell/context.js';
import { Notice } from './notice.jsx';

const STRINGS = {
  en: { failed: 'The file could not be made. Check the connection and try again.' },
  he: { failed: 'לא הצלחנו ליצור את הקובץ. בדקו את החיבור ונסו שוב.' },
};

/**
 * @param {object} props
 * @param {string} props.fileName ends in .ics or .csv
 * @param {() => string | Promise<string>} props.write
 * @param {string} props.children
 */
export function ExportButton({ fileName, write, children }) {
  const t = useStrings(STRINGS);
  const [failure, setFailure] = useState('');

  async function save() {
    setFailure('');
    try {
      const type = fileName.endsWith('.ics') ? 'text/calendar' : 'text/csv';
      download(fileName, `${type};charset=utf-8`, await write());
    } catch (error) {
      setFailure(String(error));
    }
  }

  return (
    <>
      <button onClick={save}>{children}</button>
      {failure && (
        <Notice kind="error">
          {t.failed} <bdi lang="en">{failure}</bdi>
        </Notice>
      )}
    </>
  );
}
