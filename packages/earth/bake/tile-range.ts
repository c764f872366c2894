import { tileAt, type AvailableRange, type Rectangle, type TileAddress, type Tiling } from '@globe-tiles/core/internal';

/** The tiles of a level that touch a rectangle. */
export function rangeOver(tiling: Tiling, level: number, { west, south, east, north }: Rectangle): AvailableRange {
  const start = tileAt(tiling, level, { lon: west, lat: south });
  const end = tileAt(tiling, level, { lon: east, lat: north });
  return { startX: start.x, startY: start.y, endX: end.x, endY: end.y };
}

/** In rows from the south. */
export function tilesIn(level: number, { startX, startY, endX, endY }: AvailableRange): TileAddress[] {
  const tiles: TileAddress[] = [];
  for (let y = startY; y <= endY; y++) {
    for (let x = startX; x <= endX; x++) tiles.push({ level, x, y });
  }
  return tiles;
}
