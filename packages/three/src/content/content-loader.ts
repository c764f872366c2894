import { errorAt, GlobeTilesError, type DecodedContent, type Need, type Supplies } from '@globe-tiles/core/internal';
import { contentJob, type ContentInput } from '@globe-tiles/streaming/internal';
import { cloudPart, modelParts } from './build-parts';
import { Decoders } from './decoders';
import { LoadedContent } from './loaded-content';
import { Owner, SharedCache } from './shared-cache';
import { TILE_TEXTURING } from './textures';
import type { ContentFile, ContentHost, TileContent } from './tile-content';
import type { Texturing, TileResources } from './tile-resources';
import { loadNodesFor } from './variants';

/** What sets one kind of content apart from another. */
export interface ContentKind {
  job: typeof contentJob;
  texturing: Texturing;
}

/** One for each layer. It shares files, images and materials between tiles. */
export class ContentLoader {
  private readonly shared = new SharedCache();
  private readonly decoders: Decoders;
  /** Of every tile that is loading or loaded. */
  private readonly owners = new Set<Owner>();
  private isDisposed = false;

  constructor(
    private readonly host: ContentHost,
    private readonly kind: ContentKind = { job: contentJob, texturing: TILE_TEXTURING },
  ) {
    this.decoders = new Decoders(() => host.renderer());
  }

  /** What several tiles may use, and so none of them counts. */
  get sharedBytes(): number {
    return this.shared.bytes;
  }

  get sharedGpuBytes(): number {
    return this.shared.gpuBytes;
  }

  async load(file: ContentFile, signal: AbortSignal): Promise<TileContent> {
    const owner = this.createOwner();
    const abandon = (): void => owner.release();
    signal.addEventListener('abort', abandon);
    try {
      if (signal.aborted || this.isDisposed) abandon();
      return await untilAborted(owner.signal, this.build(file, owner));
    } catch (thrown) {
      abandon();
      signal.throwIfAborted();
      if (this.isDisposed) throw new GlobeTilesError('disposed', 'The layer was disposed of.', { url: file.url });
      throw errorAt(file.url, thrown);
    } finally {
      signal.removeEventListener('abort', abandon);
    }
  }

  /** Frees every tile too. */
  dispose(): void {
    this.isDisposed = true;
    for (const owner of this.owners) owner.release();
    this.decoders.dispose();
  }

  private createOwner(): Owner {
    const owner = new Owner();
    this.owners.add(owner);
    owner.onRelease(() => this.owners.delete(owner));
    return owner;
  }

  private async build(file: ContentFile, owner: Owner): Promise<TileContent> {
    const [{ models, clouds, maxImageBytes }] = await Promise.all([
      this.decode(file, owner),
      loadNodesFor(this.host.renderer()),
    ]);
    const tile: TileResources = {
      owner,
      shared: this.shared,
      local: new SharedCache(),
      decoders: this.decoders,
      texturing: this.kind.texturing,
      maxImageBytes,
      resolveUrl: (uri) => file.resolveUrl(uri),
      fetch: (url, signal) => this.fetch(url, signal),
    };
    const parts = await Promise.all([
      ...models.map((model) => modelParts(model, tile)),
      ...clouds.map((cloud) => cloudPart(cloud, tile)),
    ]);
    const copyright = [...new Set(models.flatMap((model) => model.copyright))];
    return new LoadedContent(parts.flat(), copyright, tile.local, owner);
  }

  /** Each round gets what the last one asked for: a model, then its buffers, then its schema. */
  private async decode(file: ContentFile, owner: Owner): Promise<DecodedContent & { maxImageBytes: number }> {
    const { equatorialRadius, polarRadius } = this.host.ellipsoid;
    const { bytes, upAxis, ecefFromTile, batchCell } = file;
    const supplies: Supplies = new Map();
    const input: ContentInput = {
      bytes,
      supplies,
      upAxis,
      batchCell,
      ecefFromTile: ecefFromTile.toArray(),
      radii: { equatorialRadius, polarRadius },
    };
    for (;;) {
      owner.signal.throwIfAborted();
      const result = await this.host.context.runModule(this.kind.job, input, owner.signal);
      if (!('needs' in result)) return result;
      await Promise.all(result.needs.map(async (need) => supplies.set(need.key, await this.supply(need, file, owner))));
    }
  }

  private supply(need: Need, file: ContentFile, owner: Owner): Promise<NonNullable<ReturnType<Supplies['get']>>> {
    if ('draco' in need) return this.decoders.decodeDraco(need, owner.signal);
    const url = file.resolveUrl(need.uri);
    if (!need.isShared) return this.fetch(url, owner.signal);
    return this.shared.take(`file ${url}`, owner, async (fileOwner) => {
      const bytes = await this.fetch(url, fileOwner.signal);
      this.shared.count(bytes.length, fileOwner);
      return bytes;
    });
  }

  private fetch(url: string, signal: AbortSignal): Promise<Uint8Array> {
    return this.host.context.run({ kind: 'bytes', input: { url } }, signal);
  }
}

/** Work that is shared with another tile goes on, so it is not waited for. */
function untilAborted<Result>(signal: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', reject);
    work.then(resolve, reject);
  });
}
