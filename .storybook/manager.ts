import { addons } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'ngx-seo-head' }),
  layout: { panelPosition: 'right', rightPanelWidth: 380, navSize: 220 },
});
