import type { ContentSetting, DecodedContent, Need, Radii, Supplies } from '@globe-tiles/core/internal';
import type { JobModule } from '../workers/job-module';

export interface ContentInput {
  bytes: Uint8Array;
  /** What earlier attempts asked for, by the key of each need. */
  supplies: Supplies;
  upAxis: ContentSetting['upAxis'];
  ecefFromTile: number[];
  radii: Radii;
  /** For payloads: the side of the cube within which meshes are batched. */
  batchCell?: number;
}

/** Images are decoded by the caller, which shares them between tiles, so it is told their limit. */
export type ContentResult = { needs: Need[] } | (DecodedContent & { maxImageBytes: number });

export const contentJob: JobModule<ContentInput, ContentResult> = {
  name: 'tileContent',
  script: () => JOB_SCRIPTS.tileContent,
  load: () => import('./tile-content.job'),
};
