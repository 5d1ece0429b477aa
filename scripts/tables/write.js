// Usage: node scripts/tables/write.js
// Writes the core's tables of verses and pages. They are committed, and a test holds them to this.
import { writeFileSync } from 'node:fs';
import { tableFiles } from './files.js';

for (const [url, text] of await tableFiles()) writeFileSync(url, text);
