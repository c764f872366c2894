interface StagingBuffer {
  getMappedRange(): ArrayBuffer;
  mapAsync(mode: number): Promise<unknown>;
  unmap(): void;
  destroy(): void;
}

export interface BufferMaker {
  createBuffer(descriptor: object): StagingBuffer;
}

const MAP_WRITE = 0b010;
const COPY_SOURCE = 0b100;
const IDLE_MILLISECONDS = 500;

/** Carries images of one size to the GPU. `writeTexture` would stall the main thread whenever the GPU is behind. */
export class StagingBuffers {
  readonly #device: BufferMaker;
  readonly #all = new Set<StagingBuffer>();
  readonly #filled: StagingBuffer[] = [];
  #mapped: StagingBuffer[] = [];
  #idle: ReturnType<typeof setTimeout> | undefined;

  constructor(device: BufferMaker) {
    this.#device = device;
  }

  /** Gives a buffer to copy out of. */
  fill(bytes: Uint8Array): object {
    const buffer =
      this.#mapped.pop() ??
      this.#device.createBuffer({ size: bytes.length, usage: MAP_WRITE | COPY_SOURCE, mappedAtCreation: true });
    this.#all.add(buffer);
    new Uint8Array(buffer.getMappedRange()).set(bytes);
    buffer.unmap();
    this.#filled.push(buffer);
    return buffer;
  }

  /** Call once the copies out of the filled buffers have been submitted. */
  reclaim(): void {
    for (const buffer of this.#filled.splice(0)) {
      // It rejects if the buffer is destroyed meanwhile, or the device is lost.
      buffer.mapAsync(MAP_WRITE).then(
        () => this.#all.has(buffer) && this.#mapped.push(buffer),
        () => {},
      );
    }
    clearTimeout(this.#idle);
    this.#idle = setTimeout(() => this.destroy(), IDLE_MILLISECONDS);
  }

  /** Copies that were submitted still run. */
  destroy(): void {
    clearTimeout(this.#idle);
    for (const buffer of this.#all) buffer.destroy();
    this.#all.clear();
    this.#mapped = [];
  }
}
