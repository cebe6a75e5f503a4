import type { Meta, StoryObj } from '@storybook/angular';
import { provideSeo } from 'ngx-seo-head';
import { provideSeoDevtools } from 'ngx-seo-head/devtools';
import { CONTROLS, EMPTY_INPUTS, renderSeo, type SeoInputs } from './support/controls';
import { appAt, LAMPS, SHOP } from './support/shop';

const meta: Meta<SeoInputs> = { title: 'Devtools', argTypes: CONTROLS, render: renderSeo };
export default meta;

export const Inspector: StoryObj<SeoInputs> = {
  decorators: [appAt('/lamps/heron', provideSeo(SHOP), provideSeoDevtools())],
  args: { ...EMPTY_INPUTS, ...LAMPS.heron },
};
