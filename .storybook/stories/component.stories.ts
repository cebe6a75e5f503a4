import type { Meta, StoryObj } from '@storybook/angular';
import { productSchema } from 'ngx-seo-head/schema';
import { CONTROLS, EMPTY_INPUTS, renderSeo, type SeoInputs } from './support/controls';
import { LAMPS, SITE } from './support/shop';

const meta: Meta<SeoInputs> = {
  title: 'Component',
  tags: ['controls'],
  argTypes: CONTROLS,
  args: { ...EMPTY_INPUTS, address: '/lamps/heron', siteUrl: SITE },
  render: renderSeo,
};
export default meta;

type Story = StoryObj<SeoInputs>;

export const Playground: Story = {
  parameters: {
    purpose: 'Change a control to see the head, its previews and the code for your app.',
  },
  args: { ...LAMPS.heron, titleTemplate: '%s | Afterglow', ogSiteName: 'Afterglow' },
};

export const JsonLd: Story = {
  parameters: {
    purpose:
      'Structured data tells search engines what the page is about. Edit it in the jsonLd control.',
    openAt: 'jsonLd',
  },
  name: 'JSON-LD',
  args: {
    ...Playground.args,
    jsonLd: [
      productSchema({
        name: LAMPS.heron.title,
        image: LAMPS.heron.image,
        offers: { price: 420, priceCurrency: 'EUR' },
      }),
    ],
  },
};

export const Mistakes: Story = {
  parameters: {
    purpose: 'Common mistakes, and the finding that each one gets. Mend them in the controls.',
  },
  args: {
    title: 'Floor lamps, brass floor lamps, arc floor lamps and cheap floor lamps for sale online',
    canonicalUrl: '/lamps/heron',
    ogUrl: '/lamps',
    robots: 'index, no-follow',
    alternates: { 'en-UK': '/uk/lamps/heron', de: '/de/lamps/heron' },
    twitterCard: 'large',
    jsonLd: [{ '@type': 'Product', name: 'Heron floor lamp' }],
    data: { descripton: 'A slim brass arc on a marble foot.' } as object,
  },
};

const LONG_PATH =
  '/lamps/floor-lamps/arc-lamps/brushed-brass/heron-floor-lamp-with-a-marble-foot-and-a-linen-shade';

export const LongText: Story = {
  parameters: { purpose: 'Where search results and cards cut a long title, description and URL.' },
  args: {
    address: LONG_PATH,
    ...Playground.args,
    title:
      'Heron floor lamp in brushed brass, with a marble foot, a linen shade and an arm that reaches over the deepest sofa',
    description: `${LAMPS.heron.description} The arm turns through a full circle, the shade tilts, and the dimmer sits on the cord, where a foot can find it in the dark.`,
    twitterCard: 'summary',
  },
};

export const RightToLeft: Story = {
  parameters: {
    purpose: 'An Arabic page: its locale sets the language and the direction of the document.',
  },
  args: {
    address: '/ar/lamps/heron',
    title: 'مصباح أرضي من النحاس',
    description:
      'قوس رفيع من النحاس على قاعدة من الرخام. يقف خلف الأريكة ويضيء الصفحة التي تقرؤها.',
    image: LAMPS.heron.image,
    ogSiteName: 'متجر المصابيح',
    locale: 'ar',
    dir: 'locale',
  },
};

export const Japanese: Story = {
  parameters: {
    purpose:
      'A Japanese page: wide characters fill a search result sooner, and the URL is encoded.',
  },
  args: {
    address: encodeURI('/ja/照明/ヘロン'),
    title: '真鍮のフロアランプ「ヘロン」',
    description:
      '大理石の台座から伸びる、細い真鍮のアーチ。ソファの後ろに置けば、読んでいるページに光が届きます。',
    image: LAMPS.heron.image,
    ogSiteName: 'ランプの店',
    locale: 'ja-JP',
  },
};

export const BrokenImage: Story = {
  parameters: { purpose: 'What a shared link looks like when its image does not load.' },
  args: { ...Playground.args, image: '/social/missing.jpg' },
};

export const Empty: Story = {
  parameters: {
    purpose: 'A page that sets nothing. Start here to write only the fields that you need.',
  },
};
