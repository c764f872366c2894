/** What one file of a tile costs. It is remembered after the file is evicted, so that plans do not swing. */
export interface ContentCost {
  bytes: number;
  triangles: number;
}

/** Low, so that a level of which nothing is known gets tried. Its first tile then corrects the guess. */
const UNTRIED: ContentCost = { bytes: 32_000, triangles: 100 };
/** All that the smallest budget has for tiles on their way, so that it is not overrun by many first tiles at once. */
const FIRST_TRANSIT_BYTES = 400_000;

/** A tileset does not say how large its tiles are, so those not yet loaded are taken to be like their level's. */
export class CostEstimates {
  private readonly levels: (ContentCost & { count: number })[] = [];

  learn(level: number, { bytes, triangles }: ContentCost): void {
    const mean = (this.levels[level] ??= { bytes: 0, triangles: 0, count: 0 });
    mean.count++;
    mean.bytes += (bytes - mean.bytes) / mean.count;
    mean.triangles += (triangles - mean.triangles) / mean.count;
  }

  at(level: number): ContentCost {
    return this.levels[level] ?? UNTRIED;
  }

  transitBytesAt(level: number): number {
    return Math.ceil(this.levels[level]?.bytes ?? Math.max(FIRST_TRANSIT_BYTES, this.levels.at(-1)?.bytes ?? 0));
  }
}
