export interface Lamp {
  slug: string;
  name: string;
  summary: string;
  details: string;
  price: number;
}

export interface Article {
  title: string;
  text: string;
  links?: string[];
}

export const LAMPS: Lamp[] = [
  {
    slug: 'heron',
    name: 'Heron',
    summary: 'A tall floor lamp that leans over your chair.',
    details: 'Oiled ash and brass, 160 cm high. The arm swings through half a circle.',
    price: 340,
  },
  {
    slug: 'moon',
    name: 'Moon',
    summary: 'A globe of opal glass for the bedside.',
    details: 'Blown by mouth, 22 cm across. Turn the base to dim it.',
    price: 120,
  },
  {
    slug: 'pleat',
    name: 'Pleat',
    summary: 'A pendant of folded paper for the dining table.',
    details: 'Washi on a steel ring, 45 cm wide, with two metres of linen cord.',
    price: 95,
  },
];

export const STORES = [
  'Leeds: 4 Mill Lane, beside the workshop. Open Monday to Saturday, from ten to six.',
  'Ghent: Kraanlei 12, opposite the old fish market. Open Tuesday to Saturday, from ten to six.',
  'Lyon: 31 rue Auguste Comte, near Place Bellecour. Open Wednesday to Sunday, from noon to seven.',
];

/** The CMS's pages, by path. */
export const GUIDES: Record<string, Article> = {
  '/guides': {
    title: 'Guides',
    text: 'What we have learnt in twenty years of lighting other people’s homes, room by room.',
    links: ['/guides/warm-light', '/guides/rooms/kitchen'],
  },
  '/guides/warm-light': {
    title: 'What is warm light?',
    text: 'The lower the number of kelvins, the warmer a bulb looks. Choose 2,700 for a living room, and 2,200 where you want the glow of a candle.',
  },
  '/guides/rooms/kitchen': {
    title: 'Lighting a kitchen',
    text: 'Put the light in front of you, or you will chop onions in your own shadow. A pendant belongs about 75 cm above the table.',
  },
};

export const ARTICLES = {
  offers: {
    title: 'Offers',
    text: 'Lamps with a small scratch or a bubble in the glass cost a third less. They have the same warranty as all the others.',
  },
  gifts: {
    title: 'Gifts',
    text: 'We wrap any lamp in cloth and add a card in your words. The receipt comes to you by email, and never in the box.',
  },
  about: {
    title: 'About us',
    text: 'Two sisters began the shop in their father’s garage, with a lathe and a box of old switches. Today there are nine of us.',
  },
  workshop: {
    title: 'The workshop',
    text: 'Visit us on the first Friday of a month, and watch a lamp grow from a plank. The tour is free and takes about an hour.',
  },
  trade: {
    title: 'For the trade',
    text: 'Architects and hotels get their own prices from ten lamps on. We can change a finish or a cord, and lend you samples.',
  },
  help: {
    title: 'Help',
    text: 'Here are the answers to what you ask us most. If yours is not among them, write to us, and we will reply within a day.',
    links: ['/help/delivery', '/help/returns'],
  },
  'help/delivery': {
    title: 'Delivery',
    text: 'A lamp leaves the workshop within three working days. You get a tracking number once the carrier has collected it.',
  },
  'help/returns': {
    title: 'Returns',
    text: 'You have thirty days to change your mind. Pack the lamp as it came, and we will have it collected at our own cost.',
  },
  news: {
    title: 'News',
    text: 'New lamps, fairs and open days. We write here a few times a year, whenever there is something worth telling.',
    links: ['/news/lyon'],
  },
  'news/lyon': {
    title: 'We have opened in Lyon',
    text: 'Our third store is a former bookbinder’s, with the presses still in place. Come in the evening, when all the lamps are lit.',
  },
} satisfies Record<string, Article>;
