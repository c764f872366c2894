import { packageBuild } from '../../scripts/build-settings.js';

export default packageBuild({ entry: ['src/index.ts'] });
