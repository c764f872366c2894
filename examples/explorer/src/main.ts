import { publishCity } from './city/tileset';
import { Explorer } from './explorer';
import { BLANCA_PEAK, wholeEarth } from './places';
import { createStage } from './scene/stage';
import { bundledSources } from './sources';
import { Tilesets } from './tilesets';
import { showCredits } from './ui/credits';
import { showDebugPanel } from './ui/debug-panel';
import { element } from './ui/element';
import { showError, showErrors } from './ui/errors';
import { showFeaturePanel } from './ui/feature-panel';
import { showLoadingBar } from './ui/loading-bar';
import { showPlaceButtons } from './ui/place-buttons';
import { showPosition } from './ui/position';
import { showSourceForm } from './ui/source-form';

async function start(): Promise<void> {
  const [stage, cityUrl] = await Promise.all([createStage(element('globe', HTMLCanvasElement)), publishCity()]);
  const bundled = bundledSources();
  const explorer = new Explorer(stage, bundled);
  const tilesets = new Tilesets(explorer, cityUrl);

  showLoadingBar(explorer);
  showErrors(explorer);
  showCredits(explorer);
  showPosition(explorer);
  showPlaceButtons(explorer);
  showSourceForm(explorer, tilesets, bundled);
  showFeaturePanel(explorer, tilesets);
  showDebugPanel(explorer);

  // Fly in once the Earth has loaded, unless the visitor has set off alone by then.
  const { globe, controls } = explorer;
  const flyIn = (): void => {
    globe.removeEventListener('settled', flyIn);
    void controls.flyTo(BLANCA_PEAK, { duration: 9 });
  };
  controls.setView(wholeEarth(stage.camera));
  globe.addEventListener('settled', flyIn);
  const stay = (): void => globe.removeEventListener('settled', flyIn);
  controls.addEventListener('start', stay);
  element('places', HTMLElement).addEventListener('click', stay);
  element('sources', HTMLFormElement).addEventListener('submit', stay);
}

start().catch((error: unknown) => {
  console.error(error);
  showError(error);
});
