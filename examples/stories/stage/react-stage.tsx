import { useGlobeProgress } from '@globe-tiles/react';
import { StrictMode, type ComponentType, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Page } from './page';
import type { Running } from './story';

function Viewport({ children }: { children: ReactNode }): ReactNode {
  const { settled } = useGlobeProgress();
  return (
    <div className="viewport" aria-busy={!settled}>
      {children}
    </div>
  );
}

/** Shows a component that brings its own canvas, with a story's controls as its props. */
export function mount<Props extends object>(page: Page, Example: ComponentType<Props>): Running<Props> {
  const root = createRoot(page.viewport);
  return {
    update: (props) =>
      root.render(
        <StrictMode>
          <Viewport>
            <Example {...props} />
          </Viewport>
        </StrictMode>,
      ),
    dispose: () => root.unmount(),
  };
}
