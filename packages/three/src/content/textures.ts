import { errorAt, type ModelTexture } from '@globe-tiles/core/internal';
import { decodeBitmap } from '@globe-tiles/streaming/internal';
import {
  ClampToEdgeWrapping,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearMipmapNearestFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  NearestMipmapLinearFilter,
  NearestMipmapNearestFilter,
  NoColorSpace,
  RedFormat,
  RepeatWrapping,
  Texture,
  UnsignedByteType,
  type CompressedTexture,
  type Material,
  type MinificationTextureFilter,
  type Vector2,
  type Wrapping,
} from 'three';
import { isKtx2 } from './decoders';
import type { Owner } from './shared-cache';
import type { Texturing, TileResources } from './tile-resources';

const FILTERS = new Map<unknown, MinificationTextureFilter>([
  [9728, NearestFilter],
  [9729, LinearFilter],
  [9984, NearestMipmapNearestFilter],
  [9985, LinearMipmapNearestFilter],
  [9986, NearestMipmapLinearFilter],
]);

export function setSampler(texture: Texture, { magFilter, minFilter, wrapS, wrapT }: ModelTexture['sampler']): void {
  const wrapping = (mode: unknown): Wrapping =>
    mode === 33071 ? ClampToEdgeWrapping : mode === 33648 ? MirroredRepeatWrapping : RepeatWrapping;
  texture.wrapS = wrapping(wrapS);
  texture.wrapT = wrapping(wrapT);
  texture.magFilter = FILTERS.get(magFilter) === NearestFilter ? NearestFilter : LinearFilter;
  texture.minFilter = FILTERS.get(minFilter) ?? LinearMipmapLinearFilter;
  texture.flipY = false;
}

const embeddedIds = new WeakMap<Uint8Array, number>();
let nextEmbeddedId = 0;

/** The URL of an external image, or a number for an embedded one. */
export function imageKey({ image }: ModelTexture, tile: TileResources): string | number {
  if (typeof image === 'string') return tile.resolveUrl(image);
  if (!embeddedIds.has(image)) embeddedIds.set(image, nextEmbeddedId++);
  return embeddedIds.get(image) as number;
}

/** A decoded image. The textures that materials use are copies of `texture`, and share its source. */
export interface TileImage {
  /** Its values are linear in any slot. */
  isLinear?: boolean;
  texture: Texture;
  /** Only where it can be shed. It then counts the bytes of the image and of its textures. */
  detail?: {
    readonly sheddableBytes: number;
    add(texture: Texture, owner: Owner): void;
    /** What `user` asks for holds until it asks again or is released. */
    ask(user: Owner, isShed: boolean): Promise<void>;
  };
  /** The share of the texture that the image fills, where it had to be padded. */
  coverage?: Vector2;
  /** Of a normal map: X is in its colour and Y in its alpha. */
  hasTwoComponents?: boolean;
  isPremultiplied?: boolean;
}

const images = new WeakMap<Texture, TileImage>();

export function imageOf(texture: Texture | null): TileImage | undefined {
  return texture ? images.get(texture) : undefined;
}

export function texturesOf(materials: Material[]): Texture[] {
  const values = [...new Set(materials)].flatMap((material) => Object.values(material) as unknown[]);
  return [...new Set(values.filter((value): value is Texture => value instanceof Texture))];
}

/** The texture that a material's slot asks for. `slot` has no image, but tells the colour space and coordinates. */
export function takeTexture(
  wanted: ModelTexture,
  slot: Texture,
  user: Owner,
  tile: TileResources,
): Promise<Texture | null> {
  const name = imageKey(wanted, tile);
  const address = typeof name === 'string' ? name : undefined;
  const cache = address === undefined ? tile.local : tile.shared;
  if (slot.matrixAutoUpdate) slot.updateMatrix();
  const key = JSON.stringify([name, wanted.sampler, slot.colorSpace, slot.channel, slot.matrix.elements]);
  return cache.take(`texture ${key}`, user, async (owner) => {
    const image = await cache.take(`image ${name}`, owner, (imageOwner) =>
      tile.texturing.loadImage(wanted, address, cache, imageOwner, tile),
    );
    if (!image) return null;
    const texture = owner.own(image.texture.clone());
    images.set(texture, image);
    setSampler(texture, wanted.sampler);
    // Floats and single channels have no sRGB form.
    if (texture.type === UnsignedByteType && texture.format !== RedFormat && !image.isLinear)
      texture.colorSpace = slot.colorSpace;
    else texture.colorSpace = NoColorSpace;
    texture.channel = slot.channel;
    texture.offset.copy(slot.offset);
    texture.repeat.copy(slot.repeat);
    if (image.coverage) texture.repeat.multiply(image.coverage);
    texture.matrix.copy(slot.matrix);
    texture.matrixAutoUpdate = slot.matrixAutoUpdate;
    const wantsMips = texture.minFilter !== NearestFilter && texture.minFilter !== LinearFilter;
    texture.generateMipmaps = wantsMips && texture.mipmaps.length === 0;
    if (wantsMips && texture.mipmaps.length === 1) texture.minFilter = LinearFilter;
    if (image.detail) image.detail.add(texture, owner);
    else cache.count(gpuBytesOf(texture), owner, 'gpu');
    return texture;
  });
}

/** As in 3D Tiles: an image that fails takes its tile with it, and an ancestor stands in. */
export const TILE_TEXTURING: Texturing = {
  async loadImage({ image }, address, cache, owner, tile) {
    try {
      const bytes = address === undefined ? (image as Uint8Array) : await tile.fetch(address, owner.signal);
      const texture = await decodeImage(bytes, tile, owner.signal);
      owner.onRelease(() => closeImage(texture));
      // The decoded image stays in memory, since a lost context is filled from it again.
      cache.count(imageBytes(texture), owner);
      return { texture };
    } catch (thrown) {
      owner.signal.throwIfAborted();
      throw errorAt(address, thrown);
    }
  },
};

export async function decodeImage(bytes: Uint8Array, tile: TileResources, signal: AbortSignal): Promise<Texture> {
  signal.throwIfAborted();
  if (isKtx2(bytes)) return tile.decoders.decodeKtx2(bytes, tile.maxImageBytes, signal);
  return new Texture(await decodeBitmap(bytes, tile.maxImageBytes));
}

export function closeImage({ image }: Texture): void {
  (image as Partial<ImageBitmap>).close?.();
}

export function imageBytes(texture: Texture): number {
  if (texture.mipmaps.length === 0) return 4 * texture.width * texture.height;
  return (texture as CompressedTexture).mipmaps.reduce((sum, { data }) => sum + data.byteLength, 0);
}

export function gpuBytesOf(texture: Texture): number {
  return Math.ceil(imageBytes(texture) * (texture.generateMipmaps ? 4 / 3 : 1));
}
