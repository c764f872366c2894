import type { Explorer } from '../explorer';
import { element, withText } from './element';

export function showDebugPanel(explorer: Explorer): void {
  for (const name of ['levels', 'bounds'] as const) {
    const checkbox = element(`debug-${name}`, HTMLInputElement);
    const apply = (): void => {
      explorer.globe.debug[name] = checkbox.checked;
      explorer.requestFrame();
    };
    checkbox.addEventListener('change', apply);
    apply();
  }

  const panel = element('debug', HTMLDetailsElement);
  const table = element('stats', HTMLTableElement);
  let frames = 0;

  function refresh(): void {
    if (!panel.open) return;
    const figures = Object.entries({ ...explorer.globe.stats, frames });
    table.replaceChildren(...figures.map(([name, value]) => statRow(name, value)));
  }
  panel.addEventListener('toggle', refresh);
  explorer.onFrame(() => {
    frames++;
    refresh();
  });
}

function statRow(name: string, value: number): HTMLTableRowElement {
  const text = /bytes/i.test(name) ? `${(value / 2 ** 20).toFixed(1)} MiB` : value.toLocaleString('en');
  const row = document.createElement('tr');
  row.append(withText('th', name), withText('td', text));
  return row;
}
