import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { packageBuild } from '../../scripts/build-settings.js';

const INLINE = /\?url&inline$/;

/** Does as Vite does with this query, so that the Draco and KTX2 decoders ship inside the package's own modules. */
const inlineFiles = {
  name: 'inline-files',
  setup(build) {
    build.onResolve({ filter: INLINE }, ({ path }) => ({ path: path.replace(INLINE, ''), namespace: 'inline' }));
    build.onLoad({ filter: /./, namespace: 'inline' }, async ({ path }) => ({
      contents: await readFile(fileURLToPath(import.meta.resolve(path))),
      loader: 'dataurl',
    }));
  },
};

export default packageBuild({ entry: ['src/index.ts'], noExternal: [INLINE], esbuildPlugins: [inlineFiles] });
