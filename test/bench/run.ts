// `npm run bench [names…] [-- options]`. Each benchmark gets a process of its own, so that none warms or litters another.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { checkNames, names } from './support/options';

const BENCHMARKS = ['terrain', 'tilesets', 'decode', 'growth', 'raycast', 'tileset-scale', 'manifest-scale'];

checkNames('benchmark', names, BENCHMARKS);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of names.length > 0 ? names : BENCHMARKS) {
  console.log(`\n## ${name}`);
  const file = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const { status } = spawnSync(process.execPath, [...process.execArgv, file, ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
