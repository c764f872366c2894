// Flies whichever engine it is given. An engine has `canvas`, `open(sources)`, `aim(pose)`, `render()` and `isSharp()`.
import { watchGpuBytes } from './gpu-bytes.js';
import { counts, finishDrawing, gate } from './gpu-draws.js';

const ENGINES = import.meta.glob('./engines/*.js', { import: 'createEngine' });
/** The peers can seem done for a few frames between one level and the next. */
const FRAMES_TO_BE_SURE = 20;
const PATIENCE = 180_000;

let engine;
let gpuBytes;

async function renderNextFrame(pose) {
  await new Promise(requestAnimationFrame);
  if (pose) engine.aim(pose);
  engine.render();
}

window.pilot = {
  /** Loads the engine's code and makes its renderer, which is not part of the race. */
  async board({ name, isInspection, ...settings }) {
    gate.admits = isInspection ? 'textures' : 'none';
    if (isInspection) gpuBytes = watchGpuBytes();
    const createEngine = await ENGINES[`./engines/${name}.js`]();
    engine = await createEngine(settings);
  },

  /** Milliseconds from naming the sources to the first frame at full detail. */
  async start({ sources, pose }) {
    const start = performance.now();
    await engine.open(sources);
    return (await this.sharpen(pose)) - start;
  },

  /** Gives the time of the frame from which the view stayed at full detail. */
  async sharpen(pose) {
    const deadline = performance.now() + PATIENCE;
    const sharpFrames = [];
    if (pose) engine.aim(pose);
    while (sharpFrames.length < FRAMES_TO_BE_SURE) {
      if (performance.now() > deadline) throw new Error('The view never reached full detail.');
      await renderNextFrame();
      if (engine.isSharp()) sharpFrames.push(performance.now());
      else sharpFrames.length = 0;
    }
    return sharpFrames[0];
  },

  /** A frame for each pose. `null` leaves the camera be. */
  async fly(poses) {
    Object.assign(counts, { draws: 0, triangles: 0, shaders: 0 });
    const ends = [performance.now()];
    for (const pose of poses) {
      await renderNextFrame(pose);
      ends.push(performance.now());
    }
    return { ...counts, gaps: ends.slice(1).map((end, frame) => end - ends[frame]) };
  },

  /** Really draws some frames, and then lets no more through. */
  async draw(frames) {
    const times = [];
    gate.admits = 'all';
    await renderNextFrame();
    const picture = engine.canvas.toDataURL();
    while (times.length < frames) {
      await finishDrawing();
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      engine.render();
      await finishDrawing();
      times.push(performance.now() - start);
    }
    gate.admits = 'none';
    return { picture, times, gpuBytes: gpuBytes() };
  },
};
