/** Where WebAssembly is refused, a worker too needs the modules' plain forms. */
function plainModules() {
  if (!self.luachPlain) return '';
  const members = Object.entries(self.luachPlain).map(([name, start]) => `'${name}':${start}`);
  return `'use strict';self.luachPlain={${members}};`;
}

/**
 * Starts a worker from its text, since a page on disk may not start one from a file.
 *
 * @param {() => Promise<{ default: string }>} importText
 * @returns {() => Promise<Worker>}
 */
export function workerStarter(importText) {
  /** @type {string | undefined} */
  let address;
  return async () => {
    const { default: text } = await importText();
    address ??= URL.createObjectURL(new Blob([plainModules(), text], { type: 'text/javascript' }));
    return new Worker(address);
  };
}
