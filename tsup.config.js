// The JavaScript of every package. `npm run build` runs it, and adds the declarations.
import { inlineFiles, squeezeGlsl, workerSourceDefine } from './scripts/build-settings.js';
import { withExtension } from './scripts/build/specifiers.js';
import { packages } from './scripts/packages.js';

const shared = {
  format: 'esm',
  target: 'es2022',
  platform: 'browser',
  sourcemap: true,
  silent: true,
  define: workerSourceDefine(),
  // What stays outside a build is for its plugins to say, and not for the root's manifest.
  noExternal: [/./],
  esbuildOptions: (options) => Object.assign(options, { jsx: 'automatic', logLevel: 'warning' }),
};

const keepImports = (filter) => ({
  name: 'keep-imports',
  setup(build) {
    build.onResolve({ filter }, ({ path, kind, resolveDir }) =>
      kind === 'entry-point' ? undefined : { path: withExtension(path, resolveDir), external: true },
    );
  },
});

/** A bundler splits code by whole modules, so only a file for each source file lets it leave the lazy ones for later. */
const moduleByModule = (name) => ({
  ...shared,
  entry: [`packages/${name}/src/**/*.{ts,tsx}`, '!**/*.{test,d}.{ts,tsx}'],
  outDir: `packages/${name}/dist`,
  splitting: false,
  esbuildPlugins: [inlineFiles, squeezeGlsl, keepImports(/./)],
});

/** Its data lie outside `src`, and a source map would hold them a second time. */
const earth = { ...shared, entry: ['packages/earth/src/index.ts'], outDir: 'packages/earth/dist', sourcemap: false };

/** For an import map: a few small files, which need only three.js and the built-in Earth. */
const standalone = {
  ...shared,
  entry: ['packages/three/src/index.ts', 'packages/three/src/tsl.ts'],
  outDir: 'packages/three/dist/standalone',
  minify: true,
  esbuildPlugins: [inlineFiles, squeezeGlsl, keepImports(/^(three(\/|$)|@globe-tiles\/earth$)/)],
};

export default [...packages.map(({ name }) => (name === 'earth' ? earth : moduleByModule(name))), standalone];
