import { GlobeTilesError, sunDirection } from '@globe-tiles/core';
import { AmbientLight, DirectionalLight, Group, Matrix4, Vector3, type Light, type Scene } from 'three';
import type { Node } from 'three/webgpu';
import type { GlobeTiles } from '../globe-tiles';
import { checkRange } from '../globe/options';
import { SkyNodes } from './sky-nodes';

/** The options of a `Sky`. */
export interface SkyOptions {
  /** Places the sun. Default: now. */
  date?: Date | number;
  /** Dust and droplets: 0 for none, 1 for the clearest of days, 30 for a hazy one. Default: 4. */
  haze?: number;
  /** The light on the night side, as a share of the sun's. Default: 0.01. */
  nightLight?: number;
  /** How many times brighter the sky and its lights get as night falls on the camera. 1 is off. Default: 16. */
  adaptation?: number;
  /** The light to use as the sun, such as three's `SunLight`. Default: a new `DirectionalLight` of intensity 4. */
  sun?: Light;
}

const KILOMETRES_PER_METRE = 1e-3;
const worldFromEcef = /* @__PURE__ */ new Matrix4();
const stretch = /* @__PURE__ */ new Matrix4();
const target = /* @__PURE__ */ new Vector3();

/** A scattering atmosphere round a globe: the scene's background, its fog, a sun and skylight. For `WebGPURenderer`. */
export class Sky {
  /** Toward the sun, in ECEF. Change it at any time, as with `sunDirection(date, sky.sunDirection)`. */
  readonly sunDirection: Vector3;
  /** The sky aims it, and colours it for each fragment. Its intensity, colour, shadows and target are yours. */
  readonly sun: Light;

  readonly #scene: Scene;
  readonly #globe: GlobeTiles;
  readonly #nodes: SkyNodes;
  readonly #lights = new Group();
  readonly #own: Pick<Scene, 'backgroundNode' | 'fogNode'>;
  readonly #replaced: Pick<Scene, 'backgroundNode' | 'fogNode'>;

  constructor(scene: Scene, globe: GlobeTiles, options: SkyOptions = {}) {
    const {
      date = Date.now(),
      haze = 4,
      nightLight = 0.01,
      adaptation = 16,
      sun = new DirectionalLight(0xffffff, 4),
    } = options;
    if (!scene?.isScene || !globe?.ellipsoid) refuse('A Sky takes a Scene and then a GlobeTiles.');
    if (!('isDirectionalLight' in Object(sun) || 'isSunLight' in Object(sun)))
      refuse('sun must be a DirectionalLight or a SunLight.');
    checkRange('haze', haze, 0, 1000);
    checkRange('adaptation', adaptation, 1, 100);
    checkRange('nightLight', nightLight, 0, 1);
    this.sunDirection = sunDirection(date, new Vector3());
    this.#scene = scene;
    this.#globe = globe;
    const air = { radius: globe.ellipsoid.equatorialRadius * KILOMETRES_PER_METRE, haze };
    const nodes = (this.#nodes = new SkyNodes(air, adaptation));
    this.sun = Object.assign(sun, { colorNode: nodes.sunlight() });

    const lights = this.#lights.add(sun, Object.assign(new AmbientLight(), { colorNode: nodes.skylight(nightLight) }));
    lights.name = 'GlobeTiles sky';
    // A renderer updates matrices before it reads any light, so the sky needs no call of its own.
    lights.updateMatrixWorld = (force) => {
      this.#follow();
      Group.prototype.updateMatrixWorld.call(lights, force);
    };
    this.#replaced = { backgroundNode: scene.backgroundNode, fogNode: scene.fogNode };
    this.#own = { backgroundNode: nodes.background(), fogNode: nodes.haze() };
    Object.assign(scene, this.#own).add(lights);
  }

  /** The sky as the fragment being drawn sees it along a direction in view space, less the sun. For reflections. */
  radiance(directionInView: Node<'vec3'>): Node<'vec3'> {
    return this.#nodes.radiance(directionInView);
  }

  /** Takes the lights out, and gives the scene back the background and fog that it had. */
  dispose(): void {
    if (!this.#lights.parent) return;
    this.#lights.removeFromParent().clear();
    if (this.#scene.backgroundNode === this.#own.backgroundNode)
      this.#scene.backgroundNode = this.#replaced.backgroundNode;
    if (this.#scene.fogNode === this.#own.fogNode) this.#scene.fogNode = this.#replaced.fogNode;
    this.#own.backgroundNode?.dispose();
    Object.assign(this.sun, { colorNode: undefined }).dispose();
    this.#nodes.dispose();
  }

  #follow(): void {
    const { sun } = this;
    const nodes = this.#nodes;
    const { equatorialRadius, polarRadius } = this.#globe.ellipsoid;
    const scale = KILOMETRES_PER_METRE;
    this.#globe.getEcefToWorldMatrix(worldFromEcef);
    stretch.makeScale(scale, scale, (scale * equatorialRadius) / polarRadius);
    nodes.airFromWorld.value.copy(worldFromEcef).invert().premultiply(stretch);
    nodes.sunDirection.value.copy(this.sunDirection).transformDirection(stretch);
    nodes.sunColor.value.copy(sun.color).multiplyScalar(sun.visible ? sun.intensity : 0);

    sun.position.copy(this.sunDirection).transformDirection(worldFromEcef);
    if (!(sun instanceof DirectionalLight)) return;
    // The target lies in the middle of the shadow camera's depth.
    const { near, far } = sun.shadow.camera;
    sun.target.updateWorldMatrix(true, false);
    sun.position.multiplyScalar((near + far) / 2).add(target.setFromMatrixPosition(sun.target.matrixWorld));
  }
}

function refuse(message: string): never {
  throw new GlobeTilesError('invalid-argument', message);
}
