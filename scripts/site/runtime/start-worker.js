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
    address ??= URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
    return new Worker(address);
  };
}
