'use client';

export type { GlobeEvent } from './binding/pointer-props';
export { Attribution, type AttributionProps } from './components/attribution';
export { GeoAnchor, type GeoAnchorProps } from './components/geo-anchor';
export { GlobeControls, type GlobeControlsProps } from './components/globe-controls';
export { GlobeTiles, type GlobeTilesProps } from './components/globe-tiles';
export { ManifestLayer, type ManifestLayerProps } from './components/manifest-layer';
export { TilesetLayer, type TilesetLayerProps } from './components/tileset-layer';
export { useGlobe } from './hooks/globe-context';
export type { GlobeProgress } from './hooks/progress-store';
export { useGlobeProgress } from './hooks/use-globe-progress';
