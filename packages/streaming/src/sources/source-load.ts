import type { Services } from '../frame/services';
import { Load } from '../scheduling/load';
import type { BuiltInContext, SourceTerms } from './source';

/** Opening a source, which is retried like any tile. */
export class SourceLoad<Provider> extends Load<Provider> {
  readonly host = '';
  readonly expectedBytes = 0;
  provider: Provider | undefined;
  readonly #source: SourceTerms;
  readonly #open: (context: BuiltInContext, signal: AbortSignal) => Promise<Provider>;
  readonly #services: Services;

  constructor(
    source: SourceTerms,
    open: (context: BuiltInContext, signal: AbortSignal) => Promise<Provider>,
    services: Services,
  ) {
    super();
    this.#source = source;
    this.#open = open;
    this.#services = services;
  }

  /** Some terms are known only once a source has opened, as when one provider leads to another. */
  get allowsPrefetch(): boolean {
    return this.#source.allowPrefetch !== false && (this.provider as SourceTerms | undefined)?.allowPrefetch !== false;
  }

  start(signal: AbortSignal): Promise<Provider> {
    return this.#open(this.#services.contextFor(this.#source), signal);
  }

  bytesOf(): number {
    return 0;
  }

  admit(provider: Provider): boolean {
    this.provider = provider;
    return true;
  }
}
