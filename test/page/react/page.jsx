// Shows one of the scenes under StrictMode, and counts frames and workers.
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as scenes from './scenes';
import { seen } from './seen';

window.Worker = class extends Worker {
  constructor(...args) {
    super(...args);
    seen.workers.add(this);
  }

  terminate() {
    seen.workers.delete(this);
    super.terminate();
  }
};

const root = createRoot(document.getElementById('root'));

async function passFrames(count) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

/** Resolves when the scene has settled, and has then drawn nothing for some frames of the page. */
async function rest() {
  for (let before; before !== seen.frames || !seen.streamed?.settled; await passFrames(6)) before = seen.frames;
}

function show(name, props) {
  const Scene = scenes[name];
  flushSync(() => root.render(<StrictMode>{Scene && <Scene {...props} />}</StrictMode>));
}

Object.assign(window, { seen, show, rest, passFrames });
