import type { Meta, StoryObj } from '@storybook/angular';
import { SeoComponent } from 'ngx-seo-head';

const meta: Meta<SeoComponent> = { title: 'Playground', component: SeoComponent };
export default meta;

export const Playground: StoryObj<SeoComponent> = {
  args: { title: 'Arc floor lamp', description: 'A brass floor lamp with a linen shade.' },
};
