import { STORIES_EXPAND_ALL, STORY_RENDERED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({ theme: create({ base: 'dark', brandTitle: 'GlobeTiles', brandUrl: './', brandTarget: '_self' }) });

// There are few enough stories to list them all.
addons.register('globe-tiles/expand', (api) => api.once(STORY_RENDERED, () => api.emit(STORIES_EXPAND_ALL)));
