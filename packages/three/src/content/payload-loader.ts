// Apart from `index.ts`, so that an application with only tilesets carries none of it.
import { payloadJob, resolveUri } from '@globe-tiles/streaming/internal';
import { Matrix4 } from 'three';
import { ContentLoader } from './content-loader';
import { PayloadTexturing } from './payload-texturing';
import type { PayloadFile, PayloadHost, TileContent } from './tile-content';

/** Loads the files of one scene manifest. */
export class PayloadLoader extends ContentLoader {
  constructor(host: PayloadHost) {
    super(host, { job: payloadJob, texturing: new PayloadTexturing(host) });
  }

  override load(file: PayloadFile, signal: AbortSignal): Promise<TileContent> {
    const resolveUrl = (uri: string): string => resolveUri(uri, file.url);
    // Content that says Z is up is not turned.
    return super.load({ ...file, upAxis: 'Z', resolveUrl, ecefFromTile: new Matrix4() }, signal);
  }
}
