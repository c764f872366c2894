import {
  errorAt,
  isUtex,
  readUtex,
  type ChannelMaps,
  type GlobeTilesError,
  type ModelTexture,
} from '@globe-tiles/core/internal';
import { isWorthRetrying } from '@globe-tiles/streaming/internal';
import { CustomBlending, MeshStandardMaterial, OneFactor, type Material, type Texture } from 'three';
import { ImageDetail } from './image-detail';
import type { Owner, SharedCache } from './shared-cache';
import { setChannels } from './texture-channels';
import { decodeImage, imageOf, type TileImage } from './textures';
import type { PayloadHost } from './tile-content';
import type { Texturing, TileResources } from './tile-resources';
import { utexImage } from './utex-texture';

/** A fault of the network fails the payload this many times, so that it is retried, before it goes without. */
const RETRIES = 2;

/** A payload has no ancestor to stand in for it, so it is drawn without a texture that cannot be had. */
export class PayloadTexturing implements Texturing {
  private readonly failures = new Map<string, number>();
  private readonly reported = new Set<string>();
  private hasWarnedOfAstc = false;

  constructor(private readonly host: PayloadHost) {}

  async loadImage(
    wanted: ModelTexture,
    address: string | undefined,
    cache: SharedCache,
    owner: Owner,
    tile: TileResources,
  ): Promise<TileImage | undefined> {
    const { signal } = owner;
    try {
      const file =
        address === undefined ? (wanted.image as Uint8Array) : await fetchImage(wanted, address, tile, signal);
      if (address !== undefined) this.failures.delete(address);
      const image = isUtex(file)
        ? utexImage(readUtex(file, tile.maxImageBytes), this.host.renderer())
        : { texture: await decodeImage(file, tile, signal), block: undefined };
      if (!image) return this.warnOfAstc();
      const origin = { file, block: image.block };
      return { ...image, detail: new ImageDetail(image.texture, origin, cache, owner, () => this.host.invalidate()) };
    } catch (thrown) {
      signal.throwIfAborted();
      return this.goWithout(address, errorAt(address, thrown));
    }
  }

  async finishMaterial(
    material: Material,
    json: Record<string, unknown>,
    take: (index: number) => Promise<Texture | null>,
  ): Promise<void> {
    if (!(material instanceof MeshStandardMaterial)) return;
    const { roughnessTexture, metalnessTexture } = (json.channelMaps ?? {}) as ChannelMaps;
    const [roughnessMap, metalnessMap] = await Promise.all(
      [roughnessTexture, metalnessTexture].map(async (wanted) => wanted && take(wanted.index)),
    );
    material.roughnessMap ??= roughnessMap ?? null;
    material.metalnessMap ??= metalnessMap ?? null;
    setChannels(material, {
      roughness: roughnessMap ? roughnessTexture?.channel : undefined,
      metalness: metalnessMap ? metalnessTexture?.channel : undefined,
      hasTwoComponents: imageOf(material.normalMap)?.hasTwoComponents,
    });

    // Without the images that mask them, these factors would drown the material's colour.
    const { metallicRoughnessTexture } = (json.pbrMetallicRoughness ?? {}) as Record<string, unknown>;
    if ((metalnessTexture ?? metallicRoughnessTexture) && !material.metalnessMap) material.metalness = 0;
    if (json.emissiveTexture && !material.emissiveMap) material.emissive.setScalar(0);
    if (material.transparent && imageOf(material.map)?.isPremultiplied) {
      Object.assign(material, { blending: CustomBlending, blendSrc: OneFactor });
      material.color.multiplyScalar(material.opacity);
    }
  }

  private goWithout(address: string | undefined, error: GlobeTilesError): undefined {
    const { code, message } = error;
    if (address !== undefined && code !== 'invalid-data' && isWorthRetrying(error)) {
      const failures = (this.failures.get(address) ?? 0) + 1;
      this.failures.set(address, failures);
      if (failures <= RETRIES) throw error;
    }
    if (!this.reported.has(message)) this.host.reportError(error);
    this.reported.add(message);
    return undefined;
  }

  private warnOfAstc(): undefined {
    if (!this.hasWarnedOfAstc) {
      console.warn(
        "GlobeTiles: this GPU has no ASTC, so the scene's .utex textures are left out and materials keep their plain " +
          'colours. Export the scene with PNG or JPEG textures to see them everywhere.',
      );
    }
    this.hasWarnedOfAstc = true;
    return undefined;
  }
}

/** If neither place has the file, the error names the first. */
function fetchImage(
  { fallback }: ModelTexture,
  url: string,
  tile: TileResources,
  signal: AbortSignal,
): Promise<Uint8Array> {
  return tile.fetch(url, signal).catch((error: GlobeTilesError) => {
    // Object stores answer 403 for a file that they do not have.
    if (fallback === undefined || (error.code !== 'not-found' && error.status !== 403)) throw error;
    return tile.fetch(tile.resolveUrl(fallback), signal).catch((second: GlobeTilesError) => {
      throw isWorthRetrying(second) ? second : error;
    });
  });
}
