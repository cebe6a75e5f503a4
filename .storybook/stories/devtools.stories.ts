import type { Meta, StoryObj } from '@storybook/angular';
import graph from '../recipes/graph/app.config?recipe';
import inspector from '../recipes/inspector/app.config?recipe';
import { CONTROLS, EMPTY_INPUTS, renderSeo, type SeoInputs } from './support/controls';
import { showTab } from './support/inspector';
import { appAt, LAMPS, SITE } from './support/shop';

const meta: Meta<SeoInputs> = { title: 'Devtools', argTypes: CONTROLS, render: renderSeo };
export default meta;

export const Inspector: StoryObj<SeoInputs> = {
  decorators: [appAt('/lamps/heron', ...inspector.appConfig.providers)],
  parameters: {
    purpose: 'Check any page of your own app while you develop. Click SEO inspector to open it.',
    sources: inspector.sources,
  },
  args: { ...EMPTY_INPUTS, ...LAMPS.heron },
};

export const Graph: StoryObj<SeoInputs> = {
  tags: ['controls'],
  decorators: [appAt('/journal/heron', ...graph.appConfig.providers)],
  parameters: {
    purpose:
      'Find broken references in structured data. Nothing defines this author: give that node a name in the jsonLd control.',
    sources: graph.sources,
    openAt: 'jsonLd',
  },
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
