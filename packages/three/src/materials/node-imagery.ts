import { COVER_SIDE, IMAGE_SIZE } from '@globe-tiles/streaming/internal';
import { float, Fn, If, int, ivec2, Loop, mix, select, sRGBTransferEOTF, vec2, vec3, vec4 } from 'three/tsl';
import type { Node, TextureNode } from 'three/webgpu';
import { ANISOTROPY } from '../gpu/texture-device';
import { COVER_TEXELS, CoverTexel } from '../surface/table-layout';
import type { TileVaryings } from './node-position';
import { BARE_GREY } from './surface-materials';

export interface ImageryInputs {
  covers: TextureNode;
  rowsPerLayer: Node<'int'>;
  atlas: TextureNode;
  slotsPerSide: Node<'float'>;
  layerCount: Node<'int'>;
}

/** A coordinate, and how it changes across the screen. */
interface Footprint<Type extends 'vec2' | 'vec3'> {
  at: Node<Type>;
  dx: Node<Type>;
  dy: Node<Type>;
}

/** The stack of imagery at a fragment. Layers blend in sRGB, as they do on any web map. */
export function imageryColor(inputs: ImageryInputs, varyings: TileVaryings): Node<'vec3'> {
  return Fn(({ material }) => {
    // A shadow pass builds the colour too, only to read its alpha.
    if ('isShadowPassMaterial' in material) return vec3(0);
    // Derivatives are undefined inside a branch, so they are taken first and scaled by hand.
    const at = vec3(varyings.place.xy, mercatorNorthing(varyings)).toVar();
    const place = { at, dx: at.dFdx().toVar(), dy: at.dFdy().toVar() };
    const row = int(varyings.place.z.round()).toVar();
    const page = row.div(inputs.rowsPerLayer).toVar();
    const line = row.sub(page.mul(inputs.rowsPerLayer)).toVar();
    const fade = varyings.place.w;
    const color = vec3(BARE_GREY).toVar();
    const parts = int(fade.lessThan(0.999)).add(1).toVar();
    Loop(inputs.layerCount, ({ i: layer }) => {
      const first = layer.mul(2).toVar();
      const blend = vec4(0).toVar();
      Loop(parts, ({ i: part }) => {
        const read = (texel: Node<'int'> | number): Node<'vec4'> =>
          inputs.covers
            .load(ivec2(first.add(part).mul(COVER_TEXELS).add(texel), line))
            .depth(page)
            .toVar();
        withCoverColor(inputs, read, place, (sample) => blend.addAssign(sample.mul(fade.sub(part).abs())));
      });
      color.assign(color.mul(blend.a.oneMinus()).add(blend.rgb));
    });
    return mix(sRGBTransferEOTF(color) as Node<'vec3'>, varyings.tint.rgb, varyings.tint.a);
  })();
}

/**
 * Radians of Mercator northing from the tile's middle: 2 atanh(t ÷ (cos lat − t sin lat)), where t is the tangent
 * of half the change in latitude. Series stand in for the GPU's functions, which lose small arguments.
 */
function mercatorNorthing({ place, latitude }: TileVaryings): Node<'float'> {
  const half = place.y.sub(0.5).mul(latitude.z).mul(0.5).toVar();
  const q = half.mul(half).toVar();
  const tangent = half
    .mul(q.mul(q.sub(105)).add(945))
    .div(q.mul(q.mul(15).sub(420)).add(945))
    .toVar();
  const z = tangent
    .div(latitude.x.sub(tangent.mul(latitude.y)).max(1e-12))
    .clamp(-0.99999, 0.99999)
    .toVar();
  const series = z.mul(2).mul(
    z
      .mul(z)
      .mul(
        z
          .mul(z)
          .div(5)
          .add(1 / 3),
      )
      .add(1),
  );
  return select(z.abs().lessThan(0.1), series, z.add(1).div(z.oneMinus()).log());
}

/** Calls `use` in the branch where the cover has an image. */
function withCoverColor(
  inputs: ImageryInputs,
  read: (texel: Node<'int'> | number) => Node<'vec4'>,
  place: Footprint<'vec3'>,
  use: (color: Node<'vec4'>) => void,
): void {
  const grid = read(CoverTexel.grid);
  If(grid.x.greaterThan(0), () => {
    const toGrid = read(CoverTexel.toGrid);
    const bounds = read(CoverTexel.bounds);
    const projected = (value: Node<'vec3'>): Node<'vec2'> =>
      select(grid.z.greaterThan(0), value.xz, value.xy).mul(toGrid.xy);
    const inGrid = projected(place.at).add(toGrid.zw).toVar();
    const square = inGrid.floor().clamp(vec2(0), grid.xy.sub(1)).toVar();
    const image = read(int(square.y.mul(COVER_SIDE).add(square.x)).add(CoverTexel.squares));
    const isInBounds = inGrid.clamp(bounds.xy, bounds.zw).equal(inGrid).all();
    If(image.x.greaterThanEqual(0).and(isInBounds), () => {
      const at = inGrid.sub(square).mul(image.y).add(image.zw).toVar();
      const dx = projected(place.dx).mul(image.y).toVar();
      const dy = projected(place.dy).mul(image.y).toVar();
      use(atlasColor(inputs, image.x, { at, dx, dy }).mul(grid.w));
    });
  });
}

/** The sample is held far enough inside its slot that the filter does not reach the next one. */
function atlasColor(
  { atlas, slotsPerSide }: ImageryInputs,
  slot: Node<'float'>,
  { at, dx, dy }: Footprint<'vec2'>,
): Node<'vec4'> {
  const major = dx.length().max(dy.length()).max(1e-9).toVar();
  const area = dx.x.mul(dy.y).sub(dx.y.mul(dy.x)).abs();
  const minor = area.div(major).max(major.div(ANISOTROPY)).toVar();
  const smear = dx.abs().add(dy.abs()).mul(minor.div(major).oneMinus().mul(0.5));
  const inset = smear
    .add(minor.max(0.5 / IMAGE_SIZE))
    .min(0.5)
    .toVar();

  const line = slot.div(slotsPerSide).floor().toVar();
  const layer = line.div(slotsPerSide).floor().toVar();
  const corner = vec2(slot, line).sub(vec2(line, layer).mul(slotsPerSide));
  const inLayer = corner.add(vec2(at.x, float(1).sub(at.y)).clamp(inset, inset.oneMinus())).div(slotsPerSide);
  const toLayer = vec2(1, -1).div(slotsPerSide);
  return atlas.sample(inLayer).depth(int(layer)).grad(dx.mul(toLayer), dy.mul(toLayer));
}
