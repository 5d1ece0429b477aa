import { chromium } from 'playwright-core';
import { findOnPath } from './on-path.js';

/** Starts the browser that CHROMIUM names, or else the one on the PATH. */
export function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome', 'chrome');
  if (!executablePath)
    throw new Error('Chromium is missing: install it, or set CHROMIUM to its path');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
