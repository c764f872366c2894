import '../stories/stage/stage.css';

export default {
  parameters: {
    layout: 'fullscreen',
    controls: { disableSaveFromUI: true },
    docs: { codePanel: true },
    options: { storySort: { order: ['Start', 'Data', 'World', 'Streaming', 'Providers'] } },
  },
  initialGlobals: { backEnd: 'webgpu' },
  globalTypes: {
    backEnd: {
      description: 'The back end of WebGPURenderer',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'webgpu', title: 'WebGPU, if there is one' },
          { value: 'webgl', title: 'WebGL 2' },
        ],
      },
    },
  },
};
