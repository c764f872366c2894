// Fetches one file of a tileset, and reads it if it holds tiles.
import {
  compileTileset,
  gunzipIfNeeded,
  parseJson,
  readSubtree,
  tilesetJsonIn,
  type CompiledTileset,
  type ImplicitTiling,
  type Subtree,
  type TilesetContext,
  type TilesetHeader,
} from '@globe-tiles/core/internal';
import type { FileRequest } from '../network/fetch-bytes';
import type { JobScope } from '../workers/job-module';
import { resolveUri } from './resolve-uri';

export type TilesetJobInput = { request: FileRequest } & (
  | { expects: 'tileset' | 'anything'; context: TilesetContext }
  | { expects: 'subtree'; tiling: ImplicitTiling; schema: TilesetHeader['schema']; tilesetUrl: string }
);

export type TilesetJobResult = { tileset: CompiledTileset } | { subtree: Subtree } | { bytes: Uint8Array };

export default function readTilesetFile(input: TilesetJobInput, { read, limits }: JobScope): Promise<TilesetJobResult> {
  const { request } = input;
  if (input.expects === 'subtree') {
    const { tiling, schema, tilesetUrl } = input;
    const files = {
      buffer: (uri: string) => read({ url: resolveUri(uri, request.url) }, (bytes) => inflatedIfGzip(bytes, limits)),
      schema: async () =>
        typeof schema === 'string'
          ? await read({ url: resolveUri(schema, tilesetUrl) }, (bytes) => parseJson(bytes, limits))
          : schema,
    };
    return read(request, async (bytes) => ({ subtree: await readSubtree(bytes, tiling, files, limits) }));
  }
  return read(request, (stored) => {
    const bytes = gunzipIfNeeded(stored, limits.maxInflatedBytes);
    const json = (input.expects === 'tileset' ? parseJson : tilesetJsonIn)(bytes, limits);
    return json === undefined ? { bytes } : { tileset: compileTileset(json, input.context) };
  });
}

/** A buffer has no magic number, so it may start like gzip by chance. */
function inflatedIfGzip(bytes: Uint8Array, { maxInflatedBytes }: JobScope['limits']): Uint8Array {
  try {
    return gunzipIfNeeded(bytes, maxInflatedBytes);
  } catch {
    return bytes;
  }
}
