import type { ContentFile, ContentHost, TileContent } from './tile-content';

export type { ContentFile, ContentHost, Feature, FeatureLook, FeatureStyle, TileContent } from './tile-content';

/** One for each layer. It shares images and materials between tiles. */
export declare class ContentLoader {
  constructor(host: ContentHost);
  readonly sharedBytes: number;
  load(file: ContentFile, signal: AbortSignal): Promise<TileContent>;
  dispose(): void;
}
