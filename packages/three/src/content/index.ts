export { ContentLoader } from './content-loader';
export type {
  ContentFile,
  ContentHost,
  ContentPiece,
  Feature,
  FeatureLook,
  FeatureStyle,
  TileContent,
} from './tile-content';
