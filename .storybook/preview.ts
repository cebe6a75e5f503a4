import { ErrorHandler } from '@angular/core';
import {
  applicationConfig,
  componentWrapperDecorator,
  moduleMetadata,
  type Preview,
} from '@storybook/angular';
import { getPreferredColorScheme, themes } from 'storybook/theming';
import { provideShopImages } from './stories/support/shop-images';
import { endStory, provideCleanHead } from './workbench/clean-head';
import { holdLinkedHeading } from './workbench/linked-heading';
import { provideNoResponse } from './workbench/no-response';
import { Refusals } from './workbench/refusals';
import { STORY_NOTES, type StoryNotes } from './workbench/story-notes';
import { Workbench } from './workbench/workbench';

holdLinkedHeading();

const preview: Preview = {
  decorators: [
    componentWrapperDecorator((story) => `<story-workbench>${story}</story-workbench>`),
    moduleMetadata({ imports: [Workbench] }),
    applicationConfig({
      providers: [
        provideCleanHead(),
        provideNoResponse(),
        provideShopImages(),
        { provide: ErrorHandler, useExisting: Refusals },
      ],
    }),
    (story, context) => {
      const { purpose, sources } = context.parameters;
      const hasControls = context.tags.includes('controls');
      const notes: StoryNotes = { id: context.id, hasControls, purpose, sources };
      const providers = [{ provide: STORY_NOTES, useValue: notes }];
      return applicationConfig({ providers })(story, context);
    },
  ],
  beforeEach: () => endStory,
  parameters: {
    layout: 'fullscreen',
    controls: { disableSaveFromUI: true },
    docs: {
      theme: themes[getPreferredColorScheme()],
      // A document has one head, so each story on a docs page needs a frame of its own.
      story: { inline: false, height: '720px' },
      canvas: { sourceState: 'none' },
    },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Component',
          'Directive',
          'Recipes',
          'Devtools',
          'Manual',
          ['Overview', 'Getting started', 'Setting tags', '*', 'Reference'],
        ],
      },
    },
  },
};

export default preview;
