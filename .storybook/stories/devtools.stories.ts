import type { Meta, StoryObj } from '@storybook/angular';
import { provideSeo, withSchemaGraph } from 'ngx-seo-head';
import { provideSeoDevtools } from 'ngx-seo-head/devtools';
import { CONTROLS, EMPTY_INPUTS, renderSeo, type SeoInputs } from './support/controls';
import { showTab } from './support/inspector';
import { appAt, LAMPS, SHOP, SITE } from './support/shop';

const meta: Meta<SeoInputs> = { title: 'Devtools', argTypes: CONTROLS, render: renderSeo };
export default meta;

export const Inspector: StoryObj<SeoInputs> = {
  decorators: [appAt('/lamps/heron', provideSeo(SHOP), provideSeoDevtools())],
  args: { ...EMPTY_INPUTS, ...LAMPS.heron },
};

/** Nothing defines the author. Give that node a `name` in the `jsonLd` control to fix it. */
export const Graph: StoryObj<SeoInputs> = {
  decorators: [
    appAt(
      '/journal/heron',
      provideSeo(SHOP, withSchemaGraph({ owner: { '@type': 'Organization', name: 'Afterglow' } })),
      provideSeoDevtools(),
    ),
  ],
  args: {
    ...EMPTY_INPUTS,
    ...LAMPS.heron,
    title: 'How the Heron got its arc',
    jsonLd: [
      {
        '@type': 'BlogPosting',
        author: { '@type': 'Person', '@id': `${SITE}/#mara` },
        about: { '@id': 'https://lexicon.example/arc-lamp' },
      },
    ],
  },
  play: async ({ canvasElement }) => showTab(canvasElement.ownerDocument, 'Graph'),
};
