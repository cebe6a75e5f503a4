import { artwork } from './artwork';
import { Lamp } from './model';

export const lamps: Lamp[] = [
  {
    slug: 'dune',
    name: 'Dune table lamp',
    tagline: 'Soft light, low down',
    summary:
      'A dome of cream stoneware that turns its light down onto the table, and leaves the rest of the room to the evening.',
    price: 189,
    details: [
      { label: 'Material', value: 'Glazed stoneware' },
      { label: 'Size', value: '36 cm high, 32 cm wide' },
      { label: 'Bulb', value: 'E27, 2700 K, included' },
    ],
    ...artwork('dune', 'A cream mushroom-shaped lamp glowing against a terracotta wall'),
  },
  {
    slug: 'heron',
    name: 'Heron floor lamp',
    tagline: 'Reaches over the sofa',
    summary:
      'A slim brass arc on a marble foot. It stands behind the sofa and brings the light to the page you are reading.',
    price: 420,
    details: [
      { label: 'Material', value: 'Brass and marble' },
      { label: 'Size', value: '190 cm high, 120 cm reach' },
      { label: 'Bulb', value: 'E27, 2700 K, included' },
    ],
    ...artwork('heron', 'An arched brass floor lamp against a deep green wall'),
  },
  {
    slug: 'moon',
    name: 'Moon pendant lamp',
    tagline: 'An even glow all round',
    summary:
      'A globe of opal glass that glows evenly on every side, so nobody at the table has to look into a bare bulb.',
    price: 240,
    details: [
      { label: 'Material', value: 'Opal glass and brass' },
      { label: 'Size', value: '30 cm wide, 2 m cord' },
      { label: 'Bulb', value: 'E27, 2700 K, included' },
    ],
    ...artwork('moon', 'A glowing glass globe hanging against a midnight blue wall'),
  },
  {
    slug: 'pleat',
    name: 'Pleat bedside lamp',
    tagline: 'For the last chapter',
    summary:
      'Folded linen over a round ceramic base, with a dimmer that goes low enough to let the other side of the bed sleep.',
    price: 165,
    details: [
      { label: 'Material', value: 'Linen and ceramic' },
      { label: 'Size', value: '39 cm high, 32 cm wide' },
      { label: 'Bulb', value: 'E14, 2200 K, included' },
    ],
    ...artwork('pleat', 'A green lamp with a pleated linen shade against an ochre wall'),
  },
  {
    slug: 'clerk',
    name: 'Clerk desk lamp',
    tagline: 'Stays where you put it',
    summary:
      'Two joints, a heavy foot and a deep steel shade. It moves with one finger, stays put, and keeps glare off your screen.',
    price: 145,
    details: [
      { label: 'Material', value: 'Enamelled steel' },
      { label: 'Size', value: '48 cm high, 60 cm reach' },
      { label: 'Bulb', value: 'E14, 3000 K, included' },
    ],
    ...artwork('clerk', 'An orange jointed desk lamp against a slate blue wall'),
  },
  {
    slug: 'ember',
    name: 'Ember portable lamp',
    tagline: 'Twelve hours, no cord',
    summary:
      'A ribbed glass lantern with a brass handle. It charges by USB-C and lasts twelve hours, on the balcony or by the bath.',
    price: 95,
    details: [
      { label: 'Material', value: 'Ribbed glass and brass' },
      { label: 'Size', value: '28 cm high, 15 cm wide' },
      { label: 'Bulb', value: 'LED, 2200 K, replaceable' },
    ],
    ...artwork('ember', 'A glowing lantern with a brass handle against a plum wall'),
  },
];
