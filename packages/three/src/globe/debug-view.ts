/** Switches for seeing how the globe streams. */
export interface DebugView {
  /** Tints each tile with a colour for its level. */
  levels: boolean;
  /** Outlines the box that each tile is culled by. */
  bounds: boolean;
}

export function createDebugView(onChange: () => void): DebugView {
  return new Proxy<DebugView>(
    { levels: false, bounds: false },
    {
      set(view, name: keyof DebugView, isOn: boolean) {
        if (view[name] !== isOn) onChange();
        return Reflect.set(view, name, isOn);
      },
    },
  );
}
