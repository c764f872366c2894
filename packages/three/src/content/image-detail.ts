import { decodeBitmap } from '@globe-tiles/streaming/internal';
import type { CompressedTexture, Texture } from 'three';
import { Owner, type SharedCache } from './shared-cache';
import { closeImage, gpuBytesOf, imageBytes } from './textures';

/** How many times a shed image is halved. */
const SHED_LEVELS = 2;
/** An image with no side longer than this is not worth shedding. */
const SMALL_SIDE = 64;

type Form = Pick<CompressedTexture, 'mipmaps'> & { image: { width: number; height: number } };

export interface ImageOrigin {
  /** The file, from which a bitmap is decoded again. Restoring so needs no network. */
  file: Uint8Array;
  /** WebGPU takes only a whole number of blocks in the largest level. */
  block?: readonly [number, number];
}

/** Swaps an image, in every texture that shows it, between its whole and a smaller form, and counts its bytes. */
export class ImageDetail {
  private readonly copies = new Set<Texture>();
  private readonly asksToShed = new Map<Owner, boolean>();
  private readonly wholeMipmaps: Form['mipmaps'];
  private readonly wholeBytes: number;
  /** What the bitmap is decoded from. Mipmaps are kept as they are. */
  private readonly file: Uint8Array | undefined;
  private readonly levelsToShed: number;
  private tally = new Owner();
  private isShed = false;
  private work = Promise.resolve();

  constructor(
    private readonly texture: Texture,
    { file, block = [4, 4] }: ImageOrigin,
    private readonly cache: SharedCache,
    private readonly owner: Owner,
    private readonly onChange: () => void,
  ) {
    const mipmaps = (this.wholeMipmaps = (texture as CompressedTexture).mipmaps);
    const fits = (level: number): boolean =>
      mipmaps.length === 0 || (mipmaps[level]?.width % block[0] === 0 && mipmaps[level].height % block[1] === 0);
    let levels = Math.max(texture.width, texture.height) > SMALL_SIDE ? SHED_LEVELS : 0;
    while (levels > 0 && !fits(levels)) levels--;
    this.levelsToShed = levels;
    this.file = levels > 0 && mipmaps.length === 0 ? file : undefined;
    this.wholeBytes = imageBytes(texture);
    this.recount();
    owner.onRelease(() => {
      closeImage(texture);
      this.tally.release();
    });
  }

  get sheddableBytes(): number {
    let bytes = this.file ? this.wholeBytes : 0;
    for (const copy of this.copies) bytes += this.wholeBytes * (copy.generateMipmaps ? 4 / 3 : 1);
    return Math.round(bytes * (1 - 4 ** -this.levelsToShed));
  }

  add(copy: Texture, owner: Owner): void {
    this.copies.add(copy);
    this.recount();
    owner.onRelease(() => {
      this.copies.delete(copy);
      this.recount();
    });
  }

  ask(user: Owner, isShed: boolean): Promise<void> {
    const isNew = !this.asksToShed.has(user);
    this.asksToShed.set(user, isShed);
    if (isNew) user.onRelease(() => this.asksToShed.delete(user) && void this.follow());
    return this.follow();
  }

  private follow(): Promise<void> {
    // If the other form cannot be made, the one that there is stays, and the next request tries again.
    return (this.work = this.work.then(() => this.change()).catch(() => {}));
  }

  private async change(): Promise<void> {
    const isShed = [...this.asksToShed.values()].every(Boolean);
    if (isShed === this.isShed || this.levelsToShed === 0 || this.asksToShed.size === 0) return;
    const { image, mipmaps } = await this.form(isShed ? this.levelsToShed : 0);
    // The GPU's copy has a fixed size, so it is made anew.
    for (const copy of this.copies) copy.dispose();
    closeImage(this.texture);
    this.texture.image = image;
    if (this.owner.signal.aborted) return closeImage(this.texture);
    for (const each of [this.texture, ...this.copies]) Object.assign(each, { mipmaps, needsUpdate: true });
    this.isShed = isShed;
    this.recount();
    this.onChange();
  }

  private async form(levels: number): Promise<Form> {
    const { file, texture, wholeMipmaps } = this;
    if (!file) return { image: { ...wholeMipmaps[levels] }, mipmaps: wholeMipmaps.slice(levels) };
    // It was within the limit the first time.
    if (levels === 0) return { image: await decodeBitmap(file, Infinity), mipmaps: [] };
    const image = await createImageBitmap(texture.image as ImageBitmap, {
      resizeWidth: Math.max(1, texture.width >> levels),
      resizeHeight: Math.max(1, texture.height >> levels),
      resizeQuality: 'high',
      premultiplyAlpha: 'none',
      colorSpaceConversion: 'none',
    });
    return { image, mipmaps: [] };
  }

  private recount(): void {
    this.tally.release();
    if (this.owner.signal.aborted) return;
    const { cache, file, texture } = this;
    const tally = (this.tally = new Owner());
    cache.count(file ? file.length + imageBytes(texture) : this.wholeBytes, tally);
    for (const copy of this.copies) cache.count(gpuBytesOf(copy), tally, 'gpu');
  }
}
