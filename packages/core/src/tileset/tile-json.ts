import type { Matrix } from '../culling/frustum';
import { extensionOf, finiteNumbers, type Json } from '../content/checks';
import { badField, listField, objectField } from './fields';
import { readImplicitTiling, type ImplicitTiling } from './implicit-tiling';
import { readVolume, type Volume } from './volume';

/** What a tile takes from its parent when it does not say. */
export interface Heritage {
  geometricError: number;
  isAdditive: boolean;
}

export interface ContentJson {
  uri: string;
  volume?: Volume;
}

/** One tile of a tileset file, checked, in one spelling. Its children are left unread. */
export interface TileJson extends Heritage {
  volume: Volume;
  requestVolume?: Volume;
  transform?: Matrix;
  contents: ContentJson[];
  implicit?: ImplicitTiling;
  children: readonly unknown[];
}

export function readTile(json: unknown, parent: Heritage): TileJson {
  const tile = objectField('the tile', json);
  const volume = readVolume('boundingVolume', tile.boundingVolume);
  const contents = readContents(tile);
  const implicit = readImplicitTiling(
    tile,
    contents.map(({ uri }) => uri),
  );
  if (implicit && volume.kind === 'sphere') {
    throw badField('boundingVolume', 'a box, region or S2 cell for implicit tiling', tile.boundingVolume);
  }
  return {
    geometricError: readGeometricError(tile.geometricError) ?? parent.geometricError,
    isAdditive: readIsAdditive(tile.refine) ?? parent.isAdditive,
    volume,
    requestVolume: tile.viewerRequestVolume ? readVolume('viewerRequestVolume', tile.viewerRequestVolume) : undefined,
    transform: tile.transform ? finiteNumbers(tile.transform, 16, 'transform') : undefined,
    contents: implicit ? [] : contents.filter(({ uri }) => uri),
    implicit,
    children: implicit ? [] : listField('children', tile.children),
  };
}

export function readGeometricError(value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'number') return Math.max(0, value);
  throw badField('geometricError', 'a number', value);
}

function readIsAdditive(refine: unknown): boolean | undefined {
  const word = typeof refine === 'string' ? refine.trim().toUpperCase() : (refine ?? '');
  if (word === '') return undefined;
  if (word === 'ADD' || word === 'REPLACE') return word === 'ADD';
  throw badField('refine', 'ADD or REPLACE', refine);
}

function readContents(tile: Json): ContentJson[] {
  const extension = extensionOf(tile, '3DTILES_multiple_contents');
  const several = listField('contents', tile.contents ?? extension?.contents ?? extension?.content);
  return (several.length === 0 && tile.content ? [tile.content] : several).map((json) => {
    const content = objectField('content', json);
    const uri = content.uri ?? content.url ?? '';
    if (typeof uri !== 'string') throw badField('content.uri', 'a string', uri);
    const { boundingVolume } = content;
    const hasVolume = boundingVolume && Object.keys(boundingVolume).length > 0;
    return { uri: uri.trim(), volume: hasVolume ? readVolume('content.boundingVolume', boundingVolume) : undefined };
  });
}
