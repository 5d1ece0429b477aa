// The batch view's readers and logic, which load when first used.
export { convertTable } from '../batch/convert.js';
export { readSource } from '../batch/read/source.js';
