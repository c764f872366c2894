import { exec, spawn } from 'node:child_process';
import { promisify, stripVTControlCharacters } from 'node:util';

/** A user's shell: without the test runner's mode, or the checkout's tools and modules on its paths. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE_(ENV|PATH)|VITEST.*)$/.test(name))),
  PATH: process.env.PATH.replace(/[^:;]*node_modules[\\/]\.bin[:;]/g, ''),
};

/** Gives all that a command printed. If it fails, so does the error. */
export async function run(cwd, command) {
  try {
    const { stdout, stderr } = await promisify(exec)(command, { cwd, env, maxBuffer: 2 ** 26 });
    return stripVTControlCharacters(stdout + stderr);
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

/** Runs a module in Node, and gives the JSON that it prints. It fails if the process does not end by itself. */
export async function runInNode(cwd, code) {
  const command = `"${process.execPath}" --input-type=module`;
  const running = promisify(exec)(command, { cwd, env, timeout: 45_000 });
  running.child.stdin.end(code);
  return JSON.parse((await running).stdout);
}

export function startViteDev(cwd) {
  const child = spawn(process.execPath, ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], { cwd, env });
  const server = { output: '', close: () => child.kill() };
  return new Promise((resolve, reject) => {
    const read = (text) => {
      server.output += stripVTControlCharacters(`${text}`);
      const url = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(server.output)?.[0];
      if (url) resolve(Object.assign(server, { url }));
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(`Vite ended.\n${server.output}`)));
  });
}
