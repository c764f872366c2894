// Drawing in software is most of a test's time, and no test looks at the frames that lead up to its picture.

/**
 * Runs in a page. From then on its frames run in full, with every upload and pipeline, but their triangles reach the GPU
 * only after `setDrawing(page, true)`.
 */
export function holdDraws() {
  for (const [kind, name] of [
    [window.GPURenderPassEncoder, 'drawIndexed'],
    [window.WebGL2RenderingContext, 'drawElements'],
  ]) {
    // A blank page has no WebGPU.
    if (!kind) continue;
    const draw = kind.prototype[name];
    kind.prototype[name] = function (...values) {
      window.hasTriedToDraw = true;
      if (window.top.isDrawing) draw.apply(this, values);
    };
  }
}

export const setDrawing = (page, isDrawing) => page.evaluate((value) => (window.isDrawing = value), isDrawing);

/** Resolves once a page that holds its draws has gone five frames without asking for one. */
export const whenParked = (page) =>
  page.evaluate(async () => {
    do {
      window.hasTriedToDraw = false;
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    } while (window.hasTriedToDraw);
  });
