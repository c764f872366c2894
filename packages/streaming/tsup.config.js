import { packageBuild, workerSourceDefine } from '../../scripts/build-settings.js';

export default packageBuild({ entry: ['src/index.ts', 'src/internal.ts'], define: workerSourceDefine() });
