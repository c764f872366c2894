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
  RepeatWrapping,
  Texture,
  type CompressedTexture,
  type MinificationTextureFilter,
  type Wrapping,
} from 'three';
import { isKtx2 } from './decoders';
import type { Owner, SharedCache } from './shared-cache';
import type { TileResources } from './tile-resources';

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

/** The texture that a material's slot asks for. `slot` has no image, but tells the colour space and coordinates. */
export function takeTexture(wanted: ModelTexture, slot: Texture, user: Owner, tile: TileResources): Promise<Texture> {
  const image = imageKey(wanted, tile);
  const cache = typeof image === 'string' ? tile.shared : tile.local;
  if (slot.matrixAutoUpdate) slot.updateMatrix();
  const key = JSON.stringify([image, wanted.sampler, slot.colorSpace, slot.channel, slot.matrix.elements]);
  return cache.take(`texture ${key}`, user, async (owner) => {
    const decoded = await cache.take(`image ${image}`, owner, (imageOwner) =>
      loadImage(typeof image === 'string' ? image : wanted.image, cache, imageOwner, tile),
    );
    const texture = owner.own(decoded.clone());
    setSampler(texture, wanted.sampler);
    texture.colorSpace = slot.colorSpace;
    texture.channel = slot.channel;
    texture.offset.copy(slot.offset);
    texture.repeat.copy(slot.repeat);
    texture.matrix.copy(slot.matrix);
    texture.matrixAutoUpdate = slot.matrixAutoUpdate;
    const wantsMips = texture.minFilter !== NearestFilter && texture.minFilter !== LinearFilter;
    texture.generateMipmaps = wantsMips && texture.mipmaps.length === 0;
    if (wantsMips && texture.mipmaps.length === 1) texture.minFilter = LinearFilter;
    cache.count(Math.ceil(imageBytes(texture) * (texture.generateMipmaps ? 4 / 3 : 1)), owner, 'gpu');
    return texture;
  });
}

async function loadImage(
  image: string | Uint8Array,
  cache: SharedCache,
  owner: Owner,
  tile: TileResources,
): Promise<Texture> {
  const { signal } = owner;
  const isExternal = typeof image === 'string';
  try {
    const bytes = isExternal ? await tile.fetch(image, signal) : image;
    signal.throwIfAborted();
    const texture = isKtx2(bytes)
      ? await tile.decoders.decodeKtx2(bytes, tile.maxImageBytes, signal)
      : textureOf(await decodeBitmap(bytes, tile.maxImageBytes), owner);
    // The decoded image stays in memory, since a lost context is filled from it again.
    cache.count(imageBytes(texture), owner);
    return texture;
  } catch (thrown) {
    signal.throwIfAborted();
    throw errorAt(isExternal ? image : undefined, thrown);
  }
}

function textureOf(bitmap: ImageBitmap, owner: Owner): Texture {
  owner.onRelease(() => bitmap.close());
  return new Texture(bitmap);
}

function imageBytes(texture: Texture): number {
  if (texture.mipmaps.length === 0) return 4 * texture.width * texture.height;
  return (texture as CompressedTexture).mipmaps.reduce((sum, { data }) => sum + data.byteLength, 0);
}
