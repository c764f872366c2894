import { Load } from '../scheduling/load';

/** Work that goes on outside the scheduler. Wishing for it takes no slot, but keeps the globe from settling. */
export class Interlude extends Load<never> {
  readonly host = '';
  readonly expectedBytes = 0;
  readonly ended: Promise<void>;

  constructor(work: Promise<unknown>, onEnd: () => void) {
    super();
    this.state = 'running';
    const end = (): void => {
      this.state = 'resident';
      onEnd();
    };
    this.ended = work.then(end, end);
  }

  start(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  bytesOf(): number {
    return 0;
  }

  admit(): boolean {
    return true;
  }
}
