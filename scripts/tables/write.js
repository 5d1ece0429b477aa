// Usage: node scripts/tables/write.js
// Writes the core's tables of verses and pages. They are committed, and a test holds them to this.
import { writeFileSync } from 'node:fs';
import { studyTables } from './study.js';

writeFileSync(new URL('../../core/study_tables.h', import.meta.url), await studyTables());
