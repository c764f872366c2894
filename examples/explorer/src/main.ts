import { Explorer } from './explorer';
import { BLANCA_PEAK, wholeEarth } from './places';
import { createStage } from './scene/stage';
import { bundledSources } from './sources';
import { showCredits } from './ui/credits';
import { showDebugPanel } from './ui/debug-panel';
import { element } from './ui/element';
import { showError, showErrors } from './ui/errors';
import { showLoadingBar } from './ui/loading-bar';
import { showPlaceButtons } from './ui/place-buttons';
import { showPosition } from './ui/position';
import { showSourceForm } from './ui/source-form';

async function start(): Promise<void> {
  const stage = await createStage(element('globe', HTMLCanvasElement));
  const explorer = new Explorer(stage, bundledSources());

  showLoadingBar(explorer);
  showErrors(explorer);
  showCredits(explorer);
  showPosition(explorer);
  showPlaceButtons(explorer);
  showSourceForm(explorer);
  showDebugPanel(explorer);

  // Fly in once the Earth has loaded, unless the visitor has set off alone by then.
  const { globe, controls } = explorer;
  const flyIn = (): void => {
    globe.removeEventListener('settled', flyIn);
    void controls.flyTo(BLANCA_PEAK, { duration: 9 });
  };
  controls.setView(wholeEarth(stage.camera));
  globe.addEventListener('settled', flyIn);
  controls.addEventListener('start', () => globe.removeEventListener('settled', flyIn));
}

start().catch((error: unknown) => {
  console.error(error);
  showError(error);
});
