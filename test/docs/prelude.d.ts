// What the manual's samples may use without declaring it: the things that an application has at hand.
import type {
  Collider,
  GlobeControls,
  GlobeTiles,
  ImagerySource,
  Place,
  TerrainSource,
  TilesetLayer,
} from '@globe-tiles/three';
import type * as Three from 'three';
import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { WebGPURenderer } from 'three/webgpu';

export * as THREE from 'three';
export { mix, vec3 } from 'three/tsl';

export const scene: Three.Scene;
export const camera: Three.PerspectiveCamera;
export const renderer: Three.WebGLRenderer | WebGPURenderer;
export const raycaster: Three.Raycaster;
export const pointer: Three.Vector2;
export const orbitControls: OrbitControls;
export const light: Three.DirectionalLight, sun: Three.DirectionalLight;
export const ball: Three.Object3D, player: Three.Object3D, turbine: Three.Object3D;
export const position: Three.Vector3, velocity: Three.Vector3;
export const myMaterial: Three.Material;
export const container: HTMLElement, footer: HTMLElement;

export const globe: GlobeTiles, moon: GlobeTiles;
export const controls: GlobeControls;
export const layer: TilesetLayer, city: TilesetLayer;
export const terrain: TerrainSource;
export const imagery: ImagerySource, base: ImagerySource, roads: ImagerySource, labels: ImagerySource;
export const lon: number, lat: number;
export const key: string, token: string, template: string;
export const bytes: Uint8Array;

export const engine: Record<'addMesh' | 'placeMesh' | 'removeMesh', (collider: Collider) => void>;
export const geoid: { heightAt(lon: number, lat: number): number };
export const myService: { heights(places: readonly Place[], signal: AbortSignal): Promise<number[]> };
