import { useApp, useStrings } from '../../shell/context.js';
import { useWording } from '../../shell/wording.js';
import { clockText } from '../dates/sunset.js';
import { STRINGS } from '../strings.js';
import { columnName } from '../table.js';
import { quoted } from './excerpt.js';
import { answersFor, withAnswers } from './job.js';
import { QuestionCard } from './question-card.jsx';

/** @import { Answers, QuestionName } from '../dates/answers.js' */
/** @import { Field } from '../dates/field.js' */
/** @import { Job } from './job.js' */

/**
 * @typedef {object} Question
 * @property {QuestionName} name
 * @property {(cell: string, row: number) => string} ask
 * @property {[value: Answers[QuestionName], text: string][]} options
 * @property {string} [hint]
 */

const SIX_PM = 18 * 60;

/**
 * What a field's dates cannot say themselves. No answer is chosen beforehand.
 *
 * @param {{ job: Job, onJob: (job: Job) => void, list: import('../list.js').List, field: Field }} props
 */
export function Questions({ job, onJob, list, field }) {
  const t = useStrings(STRINGS);
  const { settings, openSettings } = useApp();
  const { columns } = field;
  const answers = { ...field.answers, ...answersFor(job, columns) };
  const about = list.fields.length > 1 ? quoted(field.name || columnName(columns[0])) : undefined;

  return (
    <>
      {useQuestions(field, list.table.epoch).map(({ name, ask, options, hint }) => {
        const example = field.questions[name];
        return (
          example && (
            <QuestionCard
              key={name}
              {...{ about, options, hint }}
              question={ask(quoted(example.text), example.row + 1)}
              answer={answers[name]}
              onAnswer={(value) => onJob(withAnswers(job, columns, { [name]: value }))}
            >
              {name === 'sunset' && !settings.place && (
                <button onClick={openSettings}>{t.choosePlace}</button>
              )}
            </QuestionCard>
          )
        );
      })}
    </>
  );
}

/**
 * All that could be asked.
 *
 * @param {Field} field
 * @param {1900 | 1904} [epoch] the workbook's own
 * @returns {Question[]}
 */
function useQuestions(field, epoch) {
  const t = useStrings(STRINGS);
  const { year } = useApp().today.civil;
  /** @type {(start: number, words: string) => [number, string]} */
  const century = (start, words) => [start, `${words} (\u2066${start}–${start + 99}\u2069)`];
  /** @type {(minutes: number) => [number, string]} */
  const sunsetAt = (minutes) => [minutes, t.sunsetFrom(clockText(minutes))];
  const earlySunsets = field.earliestLateTime < SIX_PM ? [sunsetAt(field.earliestLateTime)] : [];

  return [
    useOrderQuestion(field),
    {
      name: 'swapped',
      ask: t.askSwapped,
      options: [
        [false, t.swaps.no],
        [true, t.swaps.yes],
      ],
      hint: t.swapHint,
    },
    {
      name: 'twoDigitYearStart',
      ask: t.askCentury,
      options: [
        century(year - 99, t.centuries.past),
        century(year - 79, t.centuries.around),
        century(1800, t.centuries.nineteenth),
        century(1900, t.centuries.twentieth),
        century(2000, t.centuries.twentyFirst),
      ],
    },
    {
      name: 'adar',
      ask: t.askAdar,
      options: [
        ['first', t.adars.first],
        ['second', t.adars.second],
      ],
    },
    {
      name: 'firstMonth',
      ask: t.askFirstMonth,
      options: [
        ['tishrei', t.firstMonths.tishrei],
        ['nisan', t.firstMonths.nisan],
      ],
    },
    {
      name: 'epoch',
      ask: t.askEpoch,
      options: epoch
        ? [[epoch, t.ownEpoch]]
        : [
            [1900, t.epochs[1900]],
            [1904, t.epochs[1904]],
          ],
      hint: t.epochHint,
    },
    {
      name: 'sunset',
      ask: t.askSunset,
      options: [...earlySunsets, sunsetAt(SIX_PM), [Infinity, t.sunsetNever]],
      hint: t.sunsetHint,
    },
    {
      name: 'unusualYears',
      ask: t.askUnusualYears,
      options: [
        [false, t.unusualYears.no],
        [true, t.unusualYears.yes],
      ],
    },
  ];
}

/**
 * Shown even when the column settles it, with the evidence: one slip of typing could be all there is.
 *
 * @param {Field} field
 * @returns {Question}
 */
function useOrderQuestion({ survey: { doubtful, possible, seen, proofs } }) {
  const t = useStrings(STRINGS);
  const { months } = useWording();
  const evidence = proofs.slice(-2).map(({ text, row }) => t.inRow(quoted(text), row + 1));
  const isMixed = possible.length === 0;

  /** @type {Question['options']} */
  const options = seen.map((order) => {
    const reading = doubtful?.readings.find((each) => each.order === order);
    const meaning = reading ? `: ${t.dayOfMonth(reading.day, months[reading.month - 1])}` : '';
    return [order, t.orders[order] + meaning];
  });
  if (isMixed) options.push(['each', t.orders.each]);
  const settled = possible.length === 1 ? t.settledBy(evidence[evidence.length - 1]) : t.unsettled;
  return {
    name: 'order',
    ask: t.askOrder,
    options,
    hint: isMixed ? t.mixed(evidence.join('; ')) : settled,
  };
}
