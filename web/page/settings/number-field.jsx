import { useLayoutEffect, useState } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { TextField } from '../components/text-field.jsx';

/**
 * A whole number, passed on as it is typed whenever it is allowed.
 *
 * @param {object} props
 * @param {string} props.label
 * @param {number} props.value
 * @param {(value: number) => boolean} props.allows
 * @param {string} props.refusal
 * @param {(value: number) => void} props.onChange
 */
export function NumberField({ label, value, allows, refusal, onChange }) {
  const [text, setText] = useState(String(value));
  useLayoutEffect(() => setText(String(value)), [value]);
  /** @param {string} typed */
  const isSound = (typed) => /^\s*-?\d+\s*$/.test(typed) && allows(Number(typed));

  return (
    <>
      <TextField
        label={label}
        inputMode="numeric"
        value={text}
        aria-invalid={!isSound(text)}
        onText={(typed) => {
          setText(typed);
          if (isSound(typed)) onChange(Number(typed));
        }}
      />
      {!isSound(text) && <Notice kind="error">{refusal}</Notice>}
    </>
  );
}
