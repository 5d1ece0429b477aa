import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];

/** Starts the browser that CHROMIUM names, or else the one on the PATH. */
export function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ??
    NAMES.flatMap((name) => process.env.PATH.split(delimiter).map((dir) => join(dir, name))).find(
      existsSync,
    );
  if (!executablePath)
    throw new Error('Chromium is missing: install it, or set CHROMIUM to its path');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
