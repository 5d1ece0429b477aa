// What reads a list. It loads when the first is given.
export { readList } from './list.js';
export { readInWorker } from './read/in-worker.js';
export { readSource } from './read/source.js';
