import type { GlobeView } from '@globe-tiles/three';
import type { PerspectiveCamera } from 'three/webgpu';
import { CITY_SITE } from './city/tileset';

export const BLANCA_PEAK: GlobeView = { lon: -105.486, lat: 37.585, range: 11_000, heading: 350, pitch: -14 };

export const PLACES: Record<string, GlobeView> = {
  'Blanca Peak': BLANCA_PEAK,
  'Spanish Peaks': { lon: -104.96, lat: 37.385, range: 15_000, heading: 175, pitch: -10 },
  City: { ...CITY_SITE, range: 1150, heading: 62, pitch: -14 },
  Himalaya: { lon: 86.9, lat: 28, range: 2_200_000, heading: 340, pitch: -45 },
};

/** Backs away on a tall, narrow screen, so that the whole disc fits. */
export function wholeEarth({ aspect }: PerspectiveCamera): GlobeView {
  return { lon: -80, lat: 25, range: 21_500_000 / Math.min(aspect, 1) - 6_378_000 };
}
