import { ANISOTROPY, type SquarePatch, type TextureDevice } from './texture-device';

export function webglTextures(gl: WebGL2RenderingContext): TextureDevice {
  const { TEXTURE_2D_ARRAY, READ_FRAMEBUFFER } = gl;

  /** three.js caches the state of the context, so it is left as it was found. */
  function withTexture(texture: WebGLTexture, action: () => void): void {
    const bound = gl.getParameter(gl.TEXTURE_BINDING_2D_ARRAY) as WebGLTexture | null;
    const unpacking = [gl.UNPACK_FLIP_Y_WEBGL, gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL].filter((flag) =>
      gl.getParameter(flag),
    );
    for (const flag of unpacking) gl.pixelStorei(flag, false);
    gl.bindTexture(TEXTURE_2D_ARRAY, texture);
    action();
    gl.bindTexture(TEXTURE_2D_ARRAY, bound);
    for (const flag of unpacking) gl.pixelStorei(flag, true);
  }

  function setSampling(): void {
    gl.texParameteri(TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
    gl.texParameteri(TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(TEXTURE_2D_ARRAY, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    const extension = gl.getExtension('EXT_texture_filter_anisotropic');
    if (extension) gl.texParameterf(TEXTURE_2D_ARRAY, extension.TEXTURE_MAX_ANISOTROPY_EXT, ANISOTROPY);
  }

  return {
    createArray(shape) {
      const { size, layers, mipLevels } = shape;
      const texture = gl.createTexture();
      withTexture(texture, () => {
        gl.texStorage3D(TEXTURE_2D_ARRAY, mipLevels, gl.RGBA8, size, size, layers);
        setSampling();
      });
      return {
        handle: texture,
        shape,
        write(patches, pixels) {
          withTexture(texture, () => {
            const { RGBA, UNSIGNED_BYTE } = gl;
            let at = 0;
            for (const { layer, mipLevel, x, y, size: side } of patches) {
              gl.texSubImage3D(TEXTURE_2D_ARRAY, mipLevel, x, y, layer, side, side, 1, RGBA, UNSIGNED_BYTE, pixels, at);
              at += 4 * side * side;
            }
          });
        },
        copyTo(other, layerCount, moves) {
          const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
          const reader = gl.createFramebuffer();
          gl.bindFramebuffer(READ_FRAMEBUFFER, reader);
          function copy(from: SquarePatch, { mipLevel, x, y, layer }: SquarePatch): void {
            gl.framebufferTextureLayer(READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture, mipLevel, from.layer);
            gl.copyTexSubImage3D(TEXTURE_2D_ARRAY, mipLevel, x, y, layer, from.x, from.y, from.size, from.size);
          }
          withTexture(other.handle, () => {
            for (let layer = 0; layer < layerCount; layer++) {
              for (let mipLevel = 0; mipLevel < mipLevels; mipLevel++) {
                const whole = { layer, mipLevel, x: 0, y: 0, size: size >> mipLevel };
                copy(whole, whole);
              }
            }
            for (const { from, to } of moves) copy(from, to);
          });
          gl.bindFramebuffer(READ_FRAMEBUFFER, bound);
          gl.deleteFramebuffer(reader);
        },
        destroy: () => gl.deleteTexture(texture),
      };
    },
  };
}
