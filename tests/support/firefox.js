import puppeteer from 'puppeteer-core';
import { findOnPath } from './on-path.js';

/** Starts the browser that FIREFOX names, or else the one on the PATH. See engines.js. */
export async function launchFirefox(extraPrefsFirefox) {
  const executablePath = process.env.FIREFOX ?? findOnPath('firefox-esr', 'firefox');
  if (!executablePath)
    throw new Error('Firefox is missing: install it, or set FIREFOX to its path');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    timeout: 120000,
  });
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 900 });
  return {
    goto: (address) => page.goto(address, { timeout: 120000 }),
    evaluate: (expression) => page.evaluate(expression),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    close: () => browser.close(),
  };
}
