/** Owns things until it is released. What arrives after that is freed at once, so work may be abandoned anywhere. */
export class Owner {
  private cleanups: (() => void)[] | undefined = [];
  private controller: AbortController | undefined;

  /** Aborts on release. */
  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = (this.controller = new AbortController());
      this.onRelease(() => controller.abort());
    }
    return this.controller.signal;
  }

  onRelease(cleanup: () => void): void {
    if (this.cleanups) this.cleanups.push(cleanup);
    else cleanup();
  }

  own<Thing extends { dispose(): void }>(thing: Thing): Thing {
    this.onRelease(() => thing.dispose());
    return thing;
  }

  release(): void {
    const cleanups = this.cleanups ?? [];
    this.cleanups = undefined;
    for (const cleanup of cleanups.reverse()) cleanup();
  }
}

interface Entry {
  owner: Owner;
  users: number;
  value: Promise<unknown>;
}

/** Makes each thing once, however many ask for it at a time, and frees it when the last of them is released. */
export class SharedCache {
  /** CPU and GPU copies together. */
  bytes = 0;
  gpuBytes = 0;
  private readonly entries = new Map<string, Entry>();

  /** `create` puts what it makes in the care of the owner that it is given, which outlives the first user. */
  async take<Value>(key: string, user: Owner, create: (owner: Owner) => Promise<Value>): Promise<Value> {
    user.signal.throwIfAborted();
    let entry = this.entries.get(key);
    if (!entry) {
      const owner = new Owner();
      entry = { owner, users: 0, value: create(owner) };
      this.add(key, entry);
    }
    this.lend(key, entry, user);
    return entry.value as Promise<Value>;
  }

  count(bytes: number, owner: Owner, place: 'cpu' | 'gpu' = 'cpu'): void {
    const add = (change: number): void => {
      this.bytes += change;
      if (place === 'gpu') this.gpuBytes += change;
    };
    add(bytes);
    owner.onRelease(() => add(-bytes));
  }

  /** The next to ask gets a new one. */
  forget(key: string): void {
    this.entries.delete(key);
  }

  // These two are apart from `take` so that their closures do not keep hold of `create`, and of a tile through it.
  private add(key: string, entry: Entry): void {
    this.entries.set(key, entry);
    entry.value.catch(() => this.remove(key, entry));
  }

  private lend(key: string, entry: Entry, user: Owner): void {
    entry.users++;
    user.onRelease(() => --entry.users === 0 && this.remove(key, entry));
  }

  private remove(key: string, entry: Entry): void {
    if (this.entries.get(key) === entry) this.forget(key);
    entry.owner.release();
  }
}
