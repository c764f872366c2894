import { parseTileMap, parseWmsCapabilities, parseWmtsCapabilities } from '@globe-tiles/core/internal';
import type { JobScope } from '../workers/job-module';

const PARSERS = { tms: parseTileMap, wms: parseWmsCapabilities, wmts: parseWmtsCapabilities };

export type Parsers = typeof PARSERS;

export interface CapabilitiesInput {
  protocol: keyof Parsers;
  url: string;
  wish: object;
}

export default function readInWorker(input: CapabilitiesInput, { read, limits }: JobScope): Promise<unknown> {
  return read({ url: input.url }, (bytes) => PARSERS[input.protocol](bytes, input.wish, limits));
}
