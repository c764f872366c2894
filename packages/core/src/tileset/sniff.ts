import { decodeText, describeWrongBody, parseJson, type DecodeLimits } from '../bytes/json';
import { isJsonObject } from '../bytes/json-object';
import { invalid } from '../content/checks';

/**
 * Tells an external tileset from something to draw by its inflated bytes, since file names say nothing. Returns the
 * tileset's JSON, or `undefined` for content.
 */
export function tilesetJsonIn(bytes: Uint8Array, limits: DecodeLimits = {}): unknown {
  if (/^\s*\{/.test(decodeText(bytes.subarray(0, 512)))) {
    const json = parseJson(bytes, limits);
    if (isJsonObject(json) && json.root !== undefined) return json;
    if (isJsonObject(json) && json.asset !== undefined) return undefined;
    throw invalid('Expected a tile, but got JSON that is neither a tileset nor glTF.');
  }
  const body = describeWrongBody(bytes);
  if (body) throw invalid(`Expected a tile, but got ${body}.`);
  return undefined;
}
