import { clamp, errorAt, isJsonObject } from '@globe-tiles/core/internal';
import { systemClock, type Clock } from '../scheduling/clock';
import { isWorthRetrying, secondsUntilRetry } from '../scheduling/retry';
import type { BuiltInContext, SourceTile } from '../sources/source';

/** The least time between two questions, however fast the camera moves. */
const PAUSE_SECONDS = 0.5;
/** A box from −180 to 180 could be read as one of no width. */
const FURTHEST_LONGITUDE = 179.999999;

/** The copyright of the 2D tiles on screen, which Google gives for a box and a zoom. */
export class ViewportCredits {
  private copyright = '';
  /** Query strings: for what is on screen, and the last that got an answer. */
  private wanted = '';
  private answered = '';
  private isBusy = false;
  private failures = 0;

  constructor(
    private readonly context: BuiltInContext,
    private readonly base: URL,
    private readonly clock: Clock = systemClock,
  ) {}

  /** Gives the last answer, and asks for a new one if the tiles have changed. */
  creditsFor(tiles: readonly SourceTile[]): string[] {
    if (tiles.length > 0) this.wanted = queryFor(tiles);
    if (!this.isBusy && this.wanted !== this.answered) void this.ask(this.wanted);
    return [this.copyright];
  }

  private async ask(query: string): Promise<void> {
    const { context } = this;
    let pause = PAUSE_SECONDS;
    this.isBusy = true;
    try {
      const answer = await context.readJson(new URL(`tile/v1/viewport?${query}`, this.base), context.lifetime);
      this.answered = query;
      this.failures = 0;
      if (isJsonObject(answer) && typeof answer.copyright === 'string' && answer.copyright !== this.copyright) {
        this.copyright = answer.copyright;
        context.creditsChanged();
      }
    } catch (thrown) {
      const error = errorAt(undefined, thrown);
      pause = secondsUntilRetry(error, ++this.failures, Math.random());
      if (!isWorthRetrying(error)) this.answered = query;
    }
    if (context.lifetime.aborted) return;
    const cancel = this.clock.after(pause, () => {
      context.lifetime.removeEventListener('abort', cancel);
      this.isBusy = false;
      // The next frame asks again, unless the layer has left the screen by then.
      if (this.wanted !== this.answered) context.creditsChanged();
    });
    context.lifetime.addEventListener('abort', cancel);
  }
}

function queryFor(tiles: readonly SourceTile[]): string {
  let [zoom, north, south, east, west] = [0, -90, 90, -180, 180];
  for (const { z, bounds } of tiles) {
    zoom = Math.max(zoom, z);
    north = Math.max(north, bounds.north);
    south = Math.min(south, bounds.south);
    east = Math.max(east, bounds.east);
    west = Math.min(west, bounds.west);
  }
  [east, west] = [east, west].map((lon) => clamp(lon, -FURTHEST_LONGITUDE, FURTHEST_LONGITUDE));
  return `zoom=${zoom}&north=${north}&south=${south}&east=${east}&west=${west}`;
}
