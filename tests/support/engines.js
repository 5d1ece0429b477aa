// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them.
import assert from 'node:assert/strict';
import { launchFirefox } from './firefox.js';
import { eventually } from './loopback.js';
import { launchWebKit } from './webkit.js';

export const ENGINES = ['Firefox', 'WebKit'];
export const WITHOUT_WASM = 'Firefox with WebAssembly off';
const LAUNCHERS = {
  Firefox: launchFirefox,
  WebKit: launchWebKit,
  [WITHOUT_WASM]: () => launchFirefox({ 'javascript.options.wasm': false }),
};

const callOf = (inPage, args) => `(${inPage})(...${JSON.stringify(args)})`;

function centreOf(element) {
  if (!element) return null;
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return width && [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/**
 * Starts a browser with one page. Keys and clicks are real input. A function given to evaluate,
 * waitFor or click runs in the page, with the JSON arguments that follow it.
 */
export async function launch(engine) {
  const { goto, evaluate, clickAt, type, press, close } = await LAUNCHERS[engine]();
  const waitUntil = (expression) =>
    eventually(async () => (await evaluate(expression)) || assert.fail(`Never: ${expression}`));
  return {
    goto,
    type,
    /** Keys held together, by their names in KeyboardEvent: press('Shift', 'Tab'). */
    press,
    close,
    evaluate: (inPage, ...args) => evaluate(callOf(inPage, args)),
    /** Gives the function's first true value. */
    waitFor: (inPage, ...args) => waitUntil(callOf(inPage, args)),
    /** Waits for the function to give a visible element, and clicks it. */
    click: async (find, ...args) =>
      clickAt(...(await waitUntil(`(${centreOf})(${callOf(find, args)})`))),
  };
}
