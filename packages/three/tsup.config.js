import { INLINE, inlineFiles, packageBuild } from '../../scripts/build-settings.js';

export default packageBuild({
  entry: ['src/index.ts', 'src/tsl.ts'],
  noExternal: [INLINE],
  esbuildPlugins: [inlineFiles],
});
