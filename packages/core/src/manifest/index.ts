export * from './bands';
export { compileManifest } from './compile-manifest';
export * from './gates';
export * from './ordering';
export {
  boundsOfSceneBox,
  distanceToSceneBox,
  rayMeetsSceneBox,
  sceneBoxAt,
  squaredDistanceToSceneBox,
  type SceneBox,
} from './scene-box';
export { manifestBytes, manifestTileAt, type ManifestTile, type SceneManifest } from './scene-manifest';
export { forEachTileAlong, forEachTileNear } from './tile-index';
