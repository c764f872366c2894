// The loaders of three.js wait for ever on a worker that the page's policy has stopped, so the policy is tried first.
import { GlobeTilesError } from '@globe-tiles/core/internal';

export type DecoderFormat = 'Draco' | 'KTX2';

const EMPTY_WASM = 'new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]))';
/** What each decoder does as it starts, and the source that allows it. The KTX2 transcoder writes its own bindings. */
const SCRIPT_NEEDS: Record<DecoderFormat, { trial: string; source: string }> = {
  Draco: { trial: EMPTY_WASM, source: "'wasm-unsafe-eval'" },
  KTX2: { trial: `${EMPTY_WASM}; new Function()`, source: "'unsafe-eval'" },
};

const verdicts = new Map<DecoderFormat, Promise<boolean>>();

export async function checkPolicyAllows(format: DecoderFormat): Promise<void> {
  const { trial, source } = SCRIPT_NEEDS[format];
  const verdict = verdicts.get(format) ?? tryPolicy(trial);
  verdicts.set(format, verdict);
  if (await verdict) return;
  const cure = `A Content-Security-Policy needs blob: in worker-src, ${source} in script-src and data: in connect-src.`;
  throw new GlobeTilesError('unsupported', `${format} is decoded in a worker, which cannot run here. ${cure}`);
}

async function tryPolicy(trial: string): Promise<boolean> {
  const url = URL.createObjectURL(new Blob([`${trial}; postMessage(0)`], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  try {
    await fetch('data:,');
    const started = (worker = new Worker(url));
    return await new Promise((resolve) => {
      started.onmessage = () => resolve(true);
      started.onerror = (event) => (event.preventDefault(), resolve(false));
    });
  } catch {
    return false;
  } finally {
    worker?.terminate();
    URL.revokeObjectURL(url);
  }
}
