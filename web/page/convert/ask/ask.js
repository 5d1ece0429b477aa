// All that the box needs to answer, which loads when it is first used.
export { answerTo } from './answer-to.js';
export { Reply } from './reply.jsx';
export { suggestionsFor } from './suggestions.js';
