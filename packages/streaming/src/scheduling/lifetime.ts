/** Ends work with its owner as well as with its load. Work that the owner ends resolves to nothing rather than fail. */
export class Lifetime {
  isOver = false;
  private readonly running = new Set<AbortController>();

  async run<Result>(signal: AbortSignal, work: (signal: AbortSignal) => Promise<Result>): Promise<Result | undefined> {
    if (this.isOver) return undefined;
    const controller = new AbortController();
    signal.addEventListener('abort', () => controller.abort());
    this.running.add(controller);
    try {
      return await work(controller.signal);
    } catch (thrown) {
      if (this.isOver) return undefined;
      throw thrown;
    } finally {
      this.running.delete(controller);
    }
  }

  end(): void {
    this.isOver = true;
    for (const controller of this.running) controller.abort();
  }
}
