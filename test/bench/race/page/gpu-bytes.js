// Adds up the buffers, textures and render targets that an engine holds, from what it asks of WebGL and WebGPU.
// The canvas's own buffers are not among them.
import { observe } from './gpu-draws.js';

const gl = WebGL2RenderingContext.prototype;

const BINDINGS = {
  [gl.ARRAY_BUFFER]: gl.ARRAY_BUFFER_BINDING,
  [gl.ELEMENT_ARRAY_BUFFER]: gl.ELEMENT_ARRAY_BUFFER_BINDING,
  [gl.UNIFORM_BUFFER]: gl.UNIFORM_BUFFER_BINDING,
  [gl.COPY_READ_BUFFER]: gl.COPY_READ_BUFFER_BINDING,
  [gl.COPY_WRITE_BUFFER]: gl.COPY_WRITE_BUFFER_BINDING,
  [gl.PIXEL_PACK_BUFFER]: gl.PIXEL_PACK_BUFFER_BINDING,
  [gl.PIXEL_UNPACK_BUFFER]: gl.PIXEL_UNPACK_BUFFER_BINDING,
  [gl.RENDERBUFFER]: gl.RENDERBUFFER_BINDING,
  [gl.TEXTURE_2D]: gl.TEXTURE_BINDING_2D,
  [gl.TEXTURE_3D]: gl.TEXTURE_BINDING_3D,
  [gl.TEXTURE_2D_ARRAY]: gl.TEXTURE_BINDING_2D_ARRAY,
};

/** Any other format counts as 4, which is also how GPUs keep RGB and 24-bit depth. */
const TEXEL_BYTES = {
  [gl.R8]: 1,
  [gl.ALPHA]: 1,
  [gl.LUMINANCE]: 1,
  [gl.RG8]: 2,
  [gl.RGBA16F]: 8,
  [gl.RG32F]: 8,
  [gl.RGBA32F]: 16,
  [gl.RGBA32UI]: 16,
  r8unorm: 1,
  rg8unorm: 2,
  rgba16float: 8,
  rg32float: 8,
  rgba32float: 16,
  rgba32uint: 16,
};

/** Each level is a quarter of the one before. */
const bytesOf = (format, texels, levels = 1) => ((TEXEL_BYTES[format] ?? 4) * texels * (1 - 0.25 ** levels)) / 0.75;

/** Watching costs time, so timed runs do without. Returns a function that gives the bytes held. */
export function watchGpuBytes() {
  /** The bytes of each object, by face and level. */
  const held = new Map();
  const boundTo = (context, target) => context.getParameter(BINDINGS[target] ?? gl.TEXTURE_BINDING_CUBE_MAP);

  function onGl(name, partsOf) {
    observe(gl, name, (context, [target, ...args]) => {
      const object = boundTo(context, target);
      held.set(object, { ...held.get(object), ...partsOf(args, target, held.get(object)) });
    });
  }

  onGl('bufferData', ([data]) => ({ whole: data.byteLength ?? data }));
  onGl('texStorage2D', ([levels, format, width, height]) => ({ whole: bytesOf(format, width * height, levels) }));
  onGl('texStorage3D', ([levels, format, x, y, z]) => ({ whole: bytesOf(format, x * y * z, levels) }));
  onGl('texImage3D', ([level, format, x, y, z], target) => ({ [[target, level]]: bytesOf(format, x * y * z) }));
  onGl('texImage2D', ([level, format, ...rest], target) => {
    const [width, height] = rest.length === 3 ? [rest[2].width, rest[2].height] : rest;
    return { [[target, level]]: bytesOf(format, width * height) };
  });
  onGl('generateMipmap', (_, target, parts) => ({ mips: (parts?.[[target, 0]] ?? 0) / 3 }));
  onGl('renderbufferStorage', ([format, width, height]) => ({ whole: bytesOf(format, width * height) }));
  onGl('renderbufferStorageMultisample', ([samples, format, x, y]) => ({ whole: bytesOf(format, samples * x * y) }));
  for (const kind of ['Buffer', 'Texture', 'Renderbuffer']) {
    observe(gl, `delete${kind}`, (_, [object]) => held.delete(object));
  }

  observe(GPUDevice.prototype, 'createBuffer', (_, __, buffer) => held.set(buffer, { whole: buffer.size }));
  observe(GPUDevice.prototype, 'createTexture', (_, __, texture) => {
    const { format, width, height, depthOrArrayLayers, sampleCount, mipLevelCount } = texture;
    held.set(texture, { whole: bytesOf(format, width * height * depthOrArrayLayers * sampleCount, mipLevelCount) });
  });
  for (const { prototype } of [GPUBuffer, GPUTexture]) observe(prototype, 'destroy', (object) => held.delete(object));

  return () => [...held.values()].flatMap(Object.values).reduce((total, bytes) => total + bytes, 0);
}
