// Joins the package into one file for Node.js, which loads that several times sooner than the
// modules, and runs it faster. Bundlers take the modules, so as to drop the unused ones.
// Not esbuild: it turns each const into a var, which the engine cannot treat as a constant.
import { build } from 'rolldown';
import { SCRIPT_BANNER } from './generated.js';

await build({
  input: 'web/api/index.js',
  output: {
    file: 'web/api/generated/node.js',
    comments: false,
    postBanner: SCRIPT_BANNER,
  },
});
