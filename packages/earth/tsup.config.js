import { packageBuild } from '../../scripts/build-settings.js';

// A source map would hold the data a second time.
export default packageBuild({ entry: ['src/index.ts'], sourcemap: false });
