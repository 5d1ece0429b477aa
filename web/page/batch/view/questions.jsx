import { Choice } from '../../components/choice.jsx';
import { useApp, useStrings } from '../../shell/context.js';
import { useWording } from '../../shell/wording.js';
import { STRINGS } from '../strings.js';
import { quoted } from './excerpt.js';
import { withAnswer } from './job.js';

/** @import { Conversion } from '../convert.js' */
/** @import { Answers } from '../dates/cell.js' */
/** @import { Example } from '../dates/order.js' */
/** @import { Plan } from '../plan.js' */
/** @import { Job } from './job.js' */

/**
 * @typedef {object} Question
 * @property {keyof Answers} name
 * @property {Example | undefined} example the cell that raises it, if any does
 * @property {(cell: string, row: number) => string} ask
 * @property {[value: Answers[keyof Answers], text: string][]} options
 * @property {string} [hint]
 */

/**
 * What the dates themselves cannot say. No answer is chosen beforehand, and a question stays in
 * view once answered.
 *
 * @param {{ job: Job, conversion: Conversion, onJob: (job: Job) => void }} props
 */
export function Questions({ job, conversion: { plan, reasons }, onJob }) {
  const t = useStrings(STRINGS);
  const { year } = useApp().today.civil;
  /** @type {(start: number, words: string) => [number, string]} */
  const century = (start, words) => [start, `${words} (\u2066${start}–${start + 99}\u2069)`];

  /** @type {Question[]} */
  const questions = [
    useOrderQuestion(plan),
    {
      name: 'twoDigitYearStart',
      example: reasons.WHICH_CENTURY,
      ask: t.askCentury,
      options: [
        century(year - 99, t.centuries.past),
        century(year - 79, t.centuries.around),
        century(1900, t.centuries.twentieth),
        century(2000, t.centuries.twentyFirst),
      ],
    },
    {
      name: 'adar',
      example: reasons.WHICH_ADAR,
      ask: t.askAdar,
      options: [
        ['first', t.adars.first],
        ['second', t.adars.second],
      ],
    },
    {
      name: 'epoch',
      example: reasons.WHICH_EPOCH,
      ask: t.askEpoch,
      options: [
        [1900, t.epochs[1900]],
        [1904, t.epochs[1904]],
      ],
      hint: t.epochHint,
    },
  ];

  const shown = questions.flatMap(({ name, example = job.asked[name], ask, options, hint }) => {
    if (!example) return [];
    const answer = job.answers[name] ?? plan[name];
    const chosen = options.findIndex(([value]) => value === answer);
    return (
      <div key={name} class={`card batch-question${chosen < 0 ? ' open' : ''}`}>
        <Choice
          list
          label={ask(quoted(example.text), example.row + 1)}
          options={Object.fromEntries(options.map(([, text], index) => [String(index), text]))}
          value={String(chosen)}
          onChange={(index) => onJob(withAnswer(job, name, options[Number(index)][0], example))}
        />
        {hint && <p class="hint">{hint}</p>}
      </div>
    );
  });
  return shown.length ? <div class="columns">{shown}</div> : null;
}

/**
 * Shown even when the column settles it, with the evidence: one slip of typing could be all there is.
 *
 * @param {Plan} plan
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
    example: doubtful,
    ask: t.askOrder,
    options,
    hint: isMixed ? t.mixed(evidence.join('; ')) : settled,
  };
}
