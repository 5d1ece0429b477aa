import type { CivilDate, HebrewDate } from 'luach-wasm/js';

/** A Hebrew and civil date field for a form: `<luach-date-picker>`. */
export interface LuachDatePicker extends HTMLElement {
  /** An ISO Gregorian date, or '' while there is none. */
  value: string;
  hebrewDate: HebrewDate | null;
  /** The date in the calendar in which it was given. A civil one may need a question about sunset. */
  date: HebrewDate | CivilDate | null;
  /** What the field shows, be it a date or not. */
  text: string;
  name: string;
  /** An ISO date. */
  min: string;
  /** An ISO date. */
  max: string;
  /** 'en' or 'he', with any region, or 'ashkenazi'. By default, the page's language. */
  locale: string;
  required: boolean;
  disabled: boolean;
  /** Shows the calendar alone. */
  inline: boolean;
  /** Marks the holidays as Israel keeps them. */
  israel: boolean;

  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
  showPicker(): void;
}

export type LuachDatePickerAttributes = Partial<
  Pick<
    LuachDatePicker,
    'value' | 'name' | 'min' | 'max' | 'locale' | 'required' | 'disabled' | 'inline' | 'israel'
  >
>;

declare global {
  interface HTMLElementTagNameMap {
    'luach-date-picker': LuachDatePicker;
  }
}

// In a declaration file, this is skipped where React's types are not installed.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'luach-date-picker': LuachDatePickerAttributes &
        Omit<DetailedHTMLProps<HTMLAttributes<LuachDatePicker>, LuachDatePicker>, 'onChange'> & {
          onChange?: ChangeEventHandler<LuachDatePicker>;
        };
    }
  }
}
