import type { Services } from '../frame/services';
import { Load } from '../scheduling/load';
import type { SourceContext, SourceTerms } from './source';

/** Opening a source, which is retried like any tile. */
export class SourceLoad<Provider> extends Load<Provider> {
  readonly host = '';
  readonly expectedBytes = 0;
  provider: Provider | undefined;

  constructor(
    readonly source: SourceTerms,
    private readonly open: (context: SourceContext, signal: AbortSignal) => Promise<Provider>,
    private readonly services: Services,
  ) {
    super();
  }

  start(signal: AbortSignal): Promise<Provider> {
    return this.open(this.services.contextFor(this.source), signal);
  }

  bytesOf(): number {
    return 0;
  }

  admit(provider: Provider): boolean {
    this.provider = provider;
    return true;
  }
}
