interface Entry<Result> {
  result: Promise<Result>;
  controller: AbortController;
  waiting: number;
  /** Set once it has arrived. */
  bytes?: number;
}

/** Lets an empty result count for something, so that their number is bounded too. */
const ENTRY_BYTES = 1024;

/** Loads that several tiles need. Each runs once, ends when nobody waits for it, and is kept while there is room. */
export class SharedLoads<Result> {
  /** The least recently used comes first. */
  private readonly entries = new Map<string, Entry<Result>>();
  private bytes = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly bytesOf: (result: Result) => number,
  ) {}

  async get(key: string, signal: AbortSignal, load: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    signal.throwIfAborted();
    const entry = this.entries.get(key) ?? this.start(key, load);
    this.entries.delete(key);
    this.entries.set(key, entry);
    const leave = (): void => {
      if (--entry.waiting > 0 || entry.bytes !== undefined) return;
      this.forget(key, entry);
      entry.controller.abort();
    };
    entry.waiting++;
    signal.addEventListener('abort', leave);
    try {
      return await entry.result;
    } finally {
      signal.removeEventListener('abort', leave);
    }
  }

  private start(key: string, load: (signal: AbortSignal) => Promise<Result>): Entry<Result> {
    const controller = new AbortController();
    const entry: Entry<Result> = { result: load(controller.signal), controller, waiting: 0 };
    entry.result.then(
      (result) => this.keep(key, entry, result),
      () => this.forget(key, entry),
    );
    return entry;
  }

  private keep(key: string, entry: Entry<Result>, result: Result): void {
    if (this.entries.get(key) !== entry) return;
    this.bytes += entry.bytes = ENTRY_BYTES + this.bytesOf(result);
    for (const [oldKey, old] of this.entries) {
      if (this.bytes <= this.maxBytes) break;
      if (old.bytes !== undefined) this.forget(oldKey, old);
    }
  }

  private forget(key: string, entry: Entry<Result>): void {
    if (this.entries.get(key) !== entry) return;
    this.entries.delete(key);
    this.bytes -= entry.bytes ?? 0;
  }
}
