import { createElement } from 'react';
import { addons, types } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';
import { ControlsPanel } from './controls/panel/controls-panel';
import { EditsInAddress } from './controls/panel/edits-in-address';

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'ngx-seo-head' }),
  layout: { panelPosition: 'right', rightPanelWidth: 330, navSize: 200 },
  // It would open the story without its edits.
  toolbar: { isolationMode: { hidden: true } },
  layoutCustomisations: {
    // By its tag, as the layout is chosen before the story's args have come.
    showPanel: ({ index, storyId }, isShown) =>
      isShown && !!index?.[storyId]?.tags.includes('controls'),
  },
});

addons.register('ngx-seo-head', () => {
  // This id takes the place of Storybook's own panel, which offers one form for each value.
  addons.add('addon-controls', {
    type: types.PANEL,
    title: 'Controls',
    render: ({ active }) => (active ? createElement(ControlsPanel) : null),
  });
  addons.add('ngx-seo-head/edits', { type: types.PREVIEW, render: EditsInAddress });
});
