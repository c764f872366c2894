import { errorAt } from '@globe-tiles/core/internal';
import { isWorthRetrying } from '../scheduling/retry';

/** What lets requests in at one origin. */
export interface Permit {
  /** The folder of the files. A renewed permit may move it. */
  base: URL;
  query?: Record<string, string>;
  headers?: Record<string, string>;
}

/** Requests that start under one term share one renewal, and its failure too, however late they are refused. */
export interface Term {
  permit: Permit;
  issuedAt: number;
  renewal?: Promise<void>;
}

/** Renewals are billed, so after one that did not help there is none for this long. */
const REST_MILLISECONDS = 60_000;

/** Holds a source's permit, and renews it once for all the requests that it has failed. */
export class PermitKeeper {
  term: Term;
  private restUntil = 0;

  constructor(
    permit: Permit,
    private readonly reissue?: () => Promise<Permit>,
  ) {
    this.term = { permit, issuedAt: Date.now() };
  }

  /** Resolves to whether there is a newer permit than that of `refused`. */
  async renew(refused: Term): Promise<boolean> {
    const { reissue } = this;
    if (!reissue || (!refused.renewal && Date.now() < this.restUntil)) return false;
    await (refused.renewal ??= reissue().then(
      (permit) => void (this.term = { permit, issuedAt: Date.now() }),
      (thrown: unknown) => {
        this.term = { permit: refused.permit, issuedAt: refused.issuedAt };
        if (!isWorthRetrying(errorAt(undefined, thrown))) this.rest();
        throw thrown;
      },
    ));
    return true;
  }

  rest(): void {
    this.restUntil = Date.now() + REST_MILLISECONDS;
  }
}
