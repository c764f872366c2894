import { Load } from '../scheduling/load';
import type { Source, SourceContext } from './source';

/** Opening a source, which is retried like any tile. */
export class SourceLoad<Provider> extends Load<Provider> {
  readonly host = '';
  readonly expectedBytes = 0;
  provider: Provider | undefined;

  constructor(
    private readonly source: Source<string, Provider>,
    private readonly context: SourceContext,
  ) {
    super();
  }

  start(signal: AbortSignal): Promise<Provider> {
    return this.source.open(this.context, signal);
  }

  bytesOf(): number {
    return 0;
  }

  admit(provider: Provider): boolean {
    this.provider = provider;
    return true;
  }
}
