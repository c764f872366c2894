import { clamp, columnCount, RADIANS_PER_DEGREE, rowCount, type Rectangle } from '@globe-tiles/core/internal';
import { COVER_SIDE, overlap, type Cover, type DrawnTile } from '@globe-tiles/streaming/internal';
import type { FloatTable } from './float-table';
import { COVER_TEXELS, CoverTexel } from './table-layout';

export function writeDrape(table: FloatTable, row: number, { tile, drape }: DrawnTile, layerCount: number): void {
  for (let layer = 0; layer < layerCount; layer++) {
    writeCover(table, row, 2 * layer * COVER_TEXELS, drape.covers[layer], tile.rectangle);
    writeCover(table, row, (2 * layer + 1) * COVER_TEXELS, drape.previous?.[layer], tile.rectangle);
  }
}

/** Past any grid: a side where the layer's bounds do not cut the tile. */
const UNBOUNDED = 1e30;

/** The cover may be an ancestor's, which the tile shows its part of until its own has faded in. */
function writeCover(table: FloatTable, row: number, start: number, cover: Cover | undefined, tile: Rectangle): void {
  const shown = cover?.provider.bounds ? overlap(tile, cover.provider.bounds) : tile;
  if (!cover || !shown) return table.set(row, start + CoverTexel.grid, 0, 0, 0, 0);
  const { level, provider } = cover;
  const { tiling } = provider;
  const rows = rowCount(level);
  const gridX = (lon: number): number => (lon / 360 + 0.5) * columnCount(tiling, level) - cover.x;
  const gridY = (lat: number): number => tiling.northing(lat) * rows - cover.y;

  // The shader measures Mercator northing in radians from the tile's middle, which may be past the map's edge.
  const isMercator = tiling.projection === 'mercator';
  const middle = Math.asinh(Math.tan(((tile.south + tile.north) / 2) * RADIANS_PER_DEGREE));
  const scaleY = isMercator ? rows / (2 * Math.PI) : gridY(tile.north) - gridY(tile.south);
  const offsetY = isMercator ? middle * scaleY + rows / 2 - cover.y : gridY(tile.south);
  table.set(row, start + CoverTexel.toGrid, gridX(tile.east) - gridX(tile.west), scaleY, gridX(tile.west), offsetY);
  table.set(row, start + CoverTexel.grid, cover.columns, cover.rows, Number(isMercator), cover.layer.opacity);

  // Bounds that reach the edge of the map reach the pole, as the last row of pixels does.
  const onMap = (lat: number): number => clamp(lat, 0.01 - tiling.maxLatitude, tiling.maxLatitude - 0.01);
  table.set(
    row,
    start + CoverTexel.bounds,
    shown.west > tile.west ? gridX(shown.west) : -UNBOUNDED,
    onMap(shown.south) > onMap(tile.south) ? gridY(shown.south) : -UNBOUNDED,
    shown.east < tile.east ? gridX(shown.east) : UNBOUNDED,
    onMap(shown.north) < onMap(tile.north) ? gridY(shown.north) : UNBOUNDED,
  );

  cover.images.forEach((image, square) => {
    const column = square % cover.columns;
    const line = (square - column) / cover.columns;
    const texel = start + CoverTexel.squares + line * COVER_SIDE + column;
    if (!image) return table.set(row, texel, -1, 0, 0, 0);
    const scale = 2 ** (image.level - level);
    table.set(row, texel, image.slot, scale, (cover.x + column) * scale - image.x, (cover.y + line) * scale - image.y);
  });
}
