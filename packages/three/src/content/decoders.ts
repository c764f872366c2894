// Draco and KTX2, by the loaders of three.js. All layers of a page share their workers.
import { clamp, GlobeTilesError, type DracoArrays, type DracoNeed } from '@globe-tiles/core/internal';
import { checkImageSize, systemClock, watched } from '@globe-tiles/streaming/internal';
import type { BufferAttribute, BufferGeometry, CompressedTexture, InterleavedBufferAttribute, TypedArray } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import type { Renderer } from '../gpu/renderer';
import { checkPolicyAllows, type DecoderFormat } from './decoder-policy';
import { Owner, SharedCache } from './shared-cache';

/** What `GLTFLoader` calls, and the types leave out. */
interface DracoFileDecoder {
  decodeDracoFile(
    buffer: ArrayBuffer,
    onLoad: (geometry: BufferGeometry) => void,
    ids: DracoNeed['ids'],
    types: DracoNeed['types'],
    colorSpace: undefined,
    onError: (reason: unknown) => void,
  ): void;
}

const loaders = /* @__PURE__ */ new SharedCache();
const KTX2_MAGIC = [0xab, 0x4b, 0x54, 0x58, 0x20, 0x32, 0x30, 0xbb];

export function isKtx2(bytes: Uint8Array): boolean {
  return KTX2_MAGIC.every((byte, at) => bytes[at] === byte);
}

function workerCount(): number {
  return clamp((navigator.hardwareConcurrency || 2) - 1, 1, 4);
}

/** One layer's hold on the decoders. */
export class Decoders {
  private readonly owner = new Owner();
  private readonly held = new Map<string, Promise<unknown>>();
  private readonly ktx2Keys = new WeakMap<object, string>();

  constructor(private readonly renderer: () => Renderer | undefined) {}

  async withDraco<Result>(signal: AbortSignal, work: (loader: DRACOLoader) => Promise<Result>): Promise<Result> {
    const [{ createDracoLoader }] = await Promise.all([
      imported('Draco', import('./draco-loader')),
      checkPolicyAllows('Draco'),
    ]);
    return this.use('Draco', 'Draco', () => createDracoLoader(workerCount()), signal, work);
  }

  async decodeDraco({ draco, ids, types }: DracoNeed, signal: AbortSignal): Promise<DracoArrays> {
    const { attributes, index } = await this.withDraco(signal, (loader) => {
      return new Promise<BufferGeometry>((resolve, reject) =>
        (loader as unknown as DracoFileDecoder).decodeDracoFile(draco.buffer, resolve, ids, types, undefined, reject),
      );
    });
    return Object.fromEntries(
      Object.entries({ ...attributes, ...(index && { index }) }).map(([name, values]) => [name, unpadded(values)]),
    ) as DracoArrays;
  }

  async decodeKtx2(bytes: Uint8Array, maxBytes: number, signal: AbortSignal): Promise<CompressedTexture> {
    if (bytes.length < 80) throw new GlobeTilesError('invalid-data', 'A KTX2 image ends inside its header.');
    const [width, height, depth, layers, faces, levels] = new Uint32Array(
      new Uint8Array(bytes.subarray(20, 44)).buffer,
    );
    checkImageSize(width, height, maxBytes);
    if (width * height === 0 || depth > 0 || layers > 1 || faces !== 1 || levels > 32) {
      throw new GlobeTilesError('unsupported', 'A KTX2 image is not one plain 2D texture.');
    }
    const [{ createKtx2Loader }] = await Promise.all([
      imported('KTX2', import('./ktx2-loader')),
      checkPolicyAllows('KTX2'),
    ]);
    const renderer = this.renderer();
    const create = (): ReturnType<typeof createKtx2Loader> => createKtx2Loader(renderer, workerCount());
    // A loader serves every renderer that takes the same formats.
    const key = this.ktx2Keys.get(renderer ?? this) ?? `KTX2 ${JSON.stringify(create().workerConfig)}`;
    this.ktx2Keys.set(renderer ?? this, key);
    // The loader takes the buffer away, so it gets a copy.
    return this.use('KTX2', key, create, signal, (loader) => {
      return new Promise((resolve, reject) => loader.parse(new Uint8Array(bytes).buffer, resolve, reject));
    });
  }

  dispose(): void {
    this.owner.release();
  }

  private async use<Loader extends { dispose(): unknown }, Result>(
    format: DecoderFormat,
    key: string,
    create: () => Loader,
    signal: AbortSignal,
    work: (loader: Loader) => Promise<Result>,
  ): Promise<Result> {
    const held = this.held.get(key) ?? loaders.take(key, this.owner, (owner) => Promise.resolve(owner.own(create())));
    this.held.set(key, held);
    const loader = (await held) as Loader;
    try {
      return await watched(`The ${format} decoder`, { clock: systemClock, signal }, () => work(loader));
    } catch (cause) {
      signal.throwIfAborted();
      if (!(cause instanceof GlobeTilesError)) {
        throw new GlobeTilesError('invalid-data', `The ${format} data is corrupt.`, { cause });
      }
      // Its workers may be stuck, so the retry gets others.
      if (this.held.get(key) === held && this.held.delete(key)) loaders.forget(key);
      throw cause;
    }
  }
}

/** A chunk that fails to arrive is a fault of the network, and worth a retry. */
export function imported<Module>(name: string, module: Promise<Module>): Promise<Module> {
  return module.catch((cause: unknown) => {
    throw new GlobeTilesError('network', `The code for ${name} could not be loaded.`, { cause });
  });
}

function unpadded(attribute: BufferAttribute | InterleavedBufferAttribute): TypedArray {
  if (!('data' in attribute)) return attribute.array;
  const { array, itemSize, count, data } = attribute;
  const values = array.slice(0, count * itemSize);
  for (let from = 0, to = 0; to < values.length; from += data.stride) {
    for (let component = 0; component < itemSize; component++) values[to++] = array[from + component];
  }
  return values;
}
