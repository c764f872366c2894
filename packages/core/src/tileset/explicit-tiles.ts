import { Ellipsoid } from '../geodesy/ellipsoid';
import { ABSENT, Column, COLUMNS, TileFlag, type CompiledTileset, type TilesetContext } from './compile';
import { subtreeReference } from './implicit-tiles';
import { TilesetTile, type ContentReference, type TilesetFile } from './tile';
import { IDENTITY, multiplyAffine } from './transform';
import { unpackVolume, type Volume } from './volume';
import type { Matrix } from '../culling/frustum';

export function topContext({ equatorialRadius, polarRadius }: Ellipsoid): TilesetContext {
  return { header: { upAxis: 'Y', radii: [equatorialRadius, polarRadius] }, transform: IDENTITY, isAdditive: false };
}

/** What a tileset inherits if `tile` refers to it. */
export function contextBelow({ description: { file, transform, isAdditive } }: TilesetTile): TilesetContext {
  const { upAxis, radii } = file.header;
  return { header: { upAxis, radii }, transform, isAdditive };
}

/** The root of a tileset file. No other tile is made yet. */
export function rootOfTileset(compiled: CompiledTileset, url: string, referrer?: TilesetTile): TilesetTile {
  const { header, tiles, numbers, contents, uris } = compiled;
  const ellipsoid = new Ellipsoid(...header.radii);
  const file: TilesetFile = { url, header, ellipsoid, referrer: referrer?.description.file };
  const cell = (index: number, column: number): number => tiles[index * COLUMNS + column];
  const volumeAt = (start: number): Volume | undefined => (start === ABSENT ? undefined : unpackVolume(numbers, start));

  function referencesOf(index: number): ContentReference[] {
    const references: ContentReference[] = [];
    for (let at = cell(index, Column.firstContent); at < cell(index + 1, Column.firstContent); at++) {
      const uri = uris.slice(at === 0 ? 0 : contents[2 * at - 2], contents[2 * at]);
      references.push({ uri, volume: volumeAt(contents[2 * at + 1]) });
    }
    return references;
  }

  function tileAt(index: number, parent: TilesetTile | undefined, outer: Matrix): TilesetTile {
    const flags = cell(index, Column.flags);
    const isGroup = (flags & TileFlag.group) !== 0;
    const isAdditive = (flags & TileFlag.additive) !== 0;
    const start = cell(index, Column.transform);
    const transform = start === ABSENT ? outer : multiplyAffine(outer, numbers.subarray(start, start + 16));
    const volume = unpackVolume(numbers, cell(index, Column.volume));
    const geometricError = compiled.geometricErrors[index];
    const tiling = compiled.implicit.get(index);
    return new TilesetTile(parent, {
      role: index === 0 ? 'root' : isGroup ? 'group' : 'tile',
      file,
      transform: isGroup ? IDENTITY : transform,
      volume,
      requestVolume: volumeAt(cell(index, Column.requestVolume)),
      geometricError,
      isAdditive,
      references: tiling
        ? [subtreeReference({ tiling, volume, geometricError }, { level: 0, x: 0, y: 0, z: 0 })]
        : referencesOf(index),
      makeChildren(tile) {
        const children: TilesetTile[] = [];
        for (let child = cell(index, Column.firstChild); child < cell(index + 1, Column.firstChild); child++) {
          children.push(tileAt(child, tile, transform));
        }
        return children;
      },
    });
  }

  return tileAt(0, referrer, referrer?.description.transform ?? IDENTITY);
}
