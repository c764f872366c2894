import type { Clock } from '../scheduling/clock';
import { Alarm } from './alarm';
import type { Payload } from './manifest-target';

const TILES_PER_TICK = 2;
export const MESHES_PER_TICK = 12;
const TICK_SECONDS = 1 / 60;

/** Frees payloads a few at a time, whether or not frames come. A large one first leaves the GPU mesh by mesh. */
export class Teardowns {
  /** Of those that wait. */
  bytes = 0;
  private readonly queue: { payload: Payload; bytes: number; isLarge: boolean }[] = [];
  private readonly alarm: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly free: (payload: Payload) => void,
  ) {
    this.alarm = new Alarm(clock, () => this.tick());
  }

  get gpuBytes(): number {
    return this.queue.reduce((sum, { payload }) => sum + payload.gpuBytes, 0);
  }

  add(payload: Payload, isLarge: boolean): void {
    const { bytes } = payload;
    this.bytes += bytes;
    if (this.queue.push({ payload, bytes, isLarge }) === 1) this.alarm.set(this.clock.now() + TICK_SECONDS);
  }

  /** Frees at once all that there is no room to keep waiting. */
  hurry(room: number): void {
    while (this.queue.length > 0 && this.bytes >= room) this.freeFirst();
    if (this.queue.length === 0) this.alarm.set(Infinity);
  }

  private tick(): void {
    let meshes = MESHES_PER_TICK;
    for (let tiles = 0; tiles < TILES_PER_TICK && this.queue.length > 0; tiles++) {
      const { payload, isLarge } = this.queue[0];
      const shown = isLarge ? payload.pieces.filter((piece) => piece.isShown) : [];
      for (const piece of shown.slice(0, meshes)) piece.hide();
      if ((meshes -= shown.length) < 0) break;
      this.freeFirst();
    }
    if (this.queue.length > 0) this.alarm.set(this.clock.now() + TICK_SECONDS);
  }

  private freeFirst(): void {
    const [{ payload, bytes }] = this.queue.splice(0, 1);
    this.bytes -= bytes;
    this.free(payload);
  }
}
