// WebKitGTK through its WebDriver server, on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { eventually, freePort } from './loopback.js';
import { findOnPath } from './on-path.js';
import { scratchFolder } from './scratch.js';

/** WebDriver's characters for the keys that type none. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: '\ue00d',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};

const keyAction = (type) => (key) => ({ type, value: KEYS[key] ?? key });
const [down, up] = [keyAction('keyDown'), keyAction('keyUp')];

async function startDriver() {
  if (!findOnPath('WebKitWebDriver') || !findOnPath('Xvfb'))
    throw new Error('WebKit is missing: install webkit2gtk-driver and xvfb');
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, DISPLAY: `:${parseInt(display)}`, HOME: scratchFolder() },
    stdio: 'ignore',
  });
  const stop = () => [driver, screen].forEach((child) => child.kill());
  process.on('exit', stop);

  async function send(method, path, body) {
    const address = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(address, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await eventually(() => send('GET', '/status'));
  return { send, stop };
}

/** See engines.js. */
export async function launchWebKit() {
  const { send, stop } = await startDriver();
  const { sessionId } = await send('POST', '/session', { capabilities: {} }).catch((error) => {
    stop();
    throw error;
  });
  const post = (command, body) => send('POST', `/session/${sessionId}/${command}`, body);
  const act = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] });
  await post('window/rect', { width: 1200, height: 900 });
  return {
    goto: (url) => post('url', { url }),
    evaluate: (expression) => post('execute/sync', { script: `return ${expression}`, args: [] }),
    clickAt: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((key) => [down(key), up(key)]),
      ),
    press: (...keys) => act('key', [...keys.map(down), ...keys.toReversed().map(up)]),
    close: () => send('DELETE', `/session/${sessionId}`).finally(stop),
  };
}
