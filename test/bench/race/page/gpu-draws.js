// Counts what reaches WebGL and WebGPU, whichever engine sends it, and holds draws back from the software rasteriser.
const gl = WebGL2RenderingContext.prototype;

export const counts = { draws: 0, triangles: 0, shaders: 0 };
export const gate = {
  /** `'all'`, `'none'`, or `'textures'` for draws with no depth buffer, such as make mipmaps and reproject images. */
  admits: 'all',
};

/** Puts `replacement(original, self, args)` in place of a method. */
export function intercept(owner, name, replacement) {
  const original = owner[name];
  owner[name] = function (...args) {
    return replacement(original, this, args);
  };
}

/** Calls `listener(self, args, result)` after a method. */
export function observe(owner, name, listener) {
  intercept(owner, name, (original, self, args) => {
    const result = original.apply(self, args);
    listener(self, args, result);
    return result;
  });
}

/** `tally(self, args)` counts the call. */
function gateDraws(owner, name, tally, testsDepth) {
  intercept(owner, name, (original, self, args) => {
    tally(self, args);
    if (gate.admits === 'all' || (gate.admits === 'textures' && !testsDepth(self))) original.apply(self, args);
  });
}

function add(target, draws, triangles) {
  target.draws += draws;
  target.triangles += triangles;
}

let context;
let device;

const sumOf = (list, start, length) => list.slice(start, start + length).reduce((total, count) => total + count, 0);
const GL_VERTICES = {
  drawArrays: (args) => args[2],
  drawElements: (args) => args[1],
  drawArraysInstanced: (args) => args[2] * args[3],
  drawElementsInstanced: (args) => args[1] * args[4],
  multiDrawArraysWEBGL: (args) => sumOf(args[3], args[4], args[5]),
  multiDrawElementsWEBGL: (args) => sumOf(args[1], args[2], args[6]),
};

function gateGlDraws(owner) {
  for (const [name, verticesOf] of Object.entries(GL_VERTICES)) {
    const tally = (_, args) => add(counts, 1, args[0] === gl.TRIANGLES ? verticesOf(args) / 3 : 0);
    if (name in owner) gateDraws(owner, name, tally, () => context.isEnabled(gl.DEPTH_TEST));
  }
}

gateGlDraws(gl);
const extensions = new WeakSet();
observe(gl, 'getExtension', (_, [name], extension) => {
  if (name !== 'WEBGL_multi_draw' || !extension || extensions.has(extension)) return;
  extensions.add(extension);
  gateGlDraws(extension);
});
for (const name of ['clear', 'blitFramebuffer', 'generateMipmap']) {
  intercept(gl, name, (original, self, args) => gate.admits !== 'none' && original.apply(self, args));
}
observe(gl, 'linkProgram', (self) => {
  context = self;
  counts.shaders++;
});

const depthPasses = new WeakSet();
const hasDepth = (pass) => depthPasses.has(pass);
const pass = GPURenderPassEncoder.prototype;
/** Encoders that have a render pass, and the commands that they made. Even with no draws, a pass clears the screen. */
const withPasses = new WeakSet();
observe(GPUCommandEncoder.prototype, 'beginRenderPass', (encoder, [{ depthStencilAttachment }], begun) => {
  withPasses.add(encoder);
  if (depthStencilAttachment) depthPasses.add(begun);
});
observe(GPUCommandEncoder.prototype, 'finish', (encoder, _, made) => withPasses.has(encoder) && withPasses.add(made));
intercept(GPUQueue.prototype, 'submit', (original, queue, [commands]) =>
  original.call(queue, gate.admits === 'none' ? commands.filter((each) => !withPasses.has(each)) : commands),
);

// In software, a canvas's texture is allocated, cleared and copied in each frame that asks for it, drawn to or not.
const standIns = new WeakMap();
intercept(GPUCanvasContext.prototype, 'getCurrentTexture', (original, self) => {
  if (gate.admits !== 'none') return original.call(self);
  const { device: owner, format, usage } = self.getConfiguration();
  const size = [self.canvas.width, self.canvas.height];
  if (!standIns.has(self)) standIns.set(self, owner.createTexture({ size, format, usage }));
  return standIns.get(self);
});

/** What each bundle, or its encoder, holds. It counts each time that the bundle is run. */
const recorded = new WeakMap();
observe(GPUDevice.prototype, 'createRenderBundleEncoder', (_, __, made) =>
  recorded.set(made, { draws: 0, triangles: 0 }),
);
observe(GPURenderBundleEncoder.prototype, 'finish', (encoder, _, bundle) =>
  recorded.set(bundle, recorded.get(encoder)),
);
for (const name of ['draw', 'drawIndexed', 'drawIndirect', 'drawIndexedIndirect']) {
  // The size of an indirect draw is known to the GPU alone.
  const trianglesOf = name.endsWith('Indirect') ? () => NaN : (args) => (args[0] * (args[1] ?? 1)) / 3;
  gateDraws(pass, name, (_, args) => add(counts, 1, trianglesOf(args)), hasDepth);
  observe(GPURenderBundleEncoder.prototype, name, (encoder, args) => add(recorded.get(encoder), 1, trianglesOf(args)));
}

function tallyBundles(_, [bundles]) {
  for (const bundle of bundles) add(counts, recorded.get(bundle).draws, recorded.get(bundle).triangles);
}
gateDraws(pass, 'executeBundles', tallyBundles, hasDepth);
for (const name of ['createRenderPipeline', 'createRenderPipelineAsync']) {
  observe(GPUDevice.prototype, name, (self) => {
    device = self;
    counts.shaders++;
  });
}

/** Resolves when the GPU has done all that it has been sent. */
export async function finishDrawing() {
  if (device) return device.queue.onSubmittedWorkDone();
  const bound = context.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  context.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  context.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  context.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
}
