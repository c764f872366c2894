export { ContentLoader } from './content-loader';
export type { ContentFile, ContentHost, Feature, FeatureLook, FeatureStyle, TileContent } from './tile-content';
