// Settles how to read a table: by the person's choices first, and then by what the table shows.
import { surveyOrder } from './dates/order.js';
import { findDateColumn, findDirection, findHeaderRow } from './layout.js';
import { stage } from './pace.js';

/** @import { Answers } from './dates/cell.js' */
/** @import { OrderSurvey } from './dates/order.js' */
/** @import { Direction } from './layout.js' */
/** @import { Pace } from './pace.js' */
/** @import { Table } from './table.js' */

/** @typedef {{ column: number, headerRow: number, direction: Direction }} Layout */
/** @typedef {Partial<Layout> & Answers} Choices */
/** @typedef {Layout & Answers & { survey: OrderSurvey }} Plan */

/**
 * @param {Table} table
 * @param {Choices} choices
 * @param {Pace} pace
 * @returns {Promise<Plan>}
 */
export async function planFor(table, choices, pace) {
  const column = choices.column ?? (await findDateColumn(table, stage(pace, 0, 0))).column;
  const headerRow = choices.headerRow ?? findHeaderRow(table, column);
  const direction = choices.direction ?? findDirection(table.rows.slice(headerRow + 1), column);
  const survey = await surveyOrder(table.rows, { column, headerRow }, pace);
  const order = choices.order ?? (survey.possible.length === 1 ? survey.possible[0] : undefined);
  return { ...choices, column, headerRow, direction, order, survey };
}
