import type { BuiltInContext } from '../sources/source';
import type { JobModule } from '../workers/job-module';
import type { CapabilitiesInput, Parsers } from './capabilities.job';

const capabilitiesJob: JobModule<CapabilitiesInput> = {
  name: 'capabilities',
  script: () => JOB_SCRIPTS.capabilities,
  load: () => import('./capabilities.job'),
};

/** Capabilities can run to many megabytes, so a worker reads them, and hands back only what was wished for. */
export function readCapabilities<Protocol extends keyof Parsers>(
  { protocol, url, wish }: { protocol: Protocol; url: URL; wish: NonNullable<Parameters<Parsers[Protocol]>[1]> },
  context: BuiltInContext,
  signal: AbortSignal,
): Promise<ReturnType<Parsers[Protocol]>> {
  // Options may be a framework's proxies, which cannot be posted to a worker.
  const input = { protocol, url: url.href, wish: JSON.parse(JSON.stringify(wish)) as object };
  return context.runModule(capabilitiesJob, input, signal) as Promise<never>;
}
