import { artwork } from './artwork';
import { Post } from './model';

export const posts: Post[] = [
  {
    slug: 'warm-light',
    title: 'How warm should a light bulb be?',
    summary:
      'The kelvin number on the box decides how a room feels after dark. Here is the one to pick for each room.',
    published: '2026-03-12',
    tags: ['Bulbs', 'Colour'],
    paragraphs: [
      'The colour of white light is measured in kelvin, and the scale runs against intuition: the lower the number, the warmer the light. A candle is about 1900 K, and noon daylight about 5500 K.',
      'For a living room, choose 2700 K. Beside the bed, go down to 2200 K. At a desk or a kitchen counter, 3000 K keeps things crisp without turning the room into an office.',
      'Whichever you choose, keep the lamps that you see together close to each other. One cool bulb makes all its neighbours look yellow.',
    ],
    ...artwork('warm-light', 'Three hanging bulbs, from amber to cool white'),
  },
  {
    slug: 'three-lamps',
    title: 'Why every room needs three lamps',
    summary:
      'One ceiling light flattens a room. Three small pools of light, at three heights, give it back its depth.',
    published: '2026-02-05',
    tags: ['Living room', 'Layout'],
    paragraphs: [
      'A single bright light in the middle of the ceiling reaches everything equally, so nothing stands out. Switch it off, and start again from the corners.',
      'Put the first lamp where you read. Put the second across the room, lower down, to light a wall. The third can be tiny: it only has to lift the darkest corner.',
      'Seen from above, the three should make a rough triangle. Then every seat has light on two sides, and faces look their best.',
    ],
    ...artwork('three-lamps', 'A floor lamp beside a low table that holds two small lamps'),
  },
  {
    slug: 'pendant-height',
    title: 'How high to hang a pendant lamp',
    summary:
      'Start 75 cm above the table, sit down, and adjust. A short guide to hanging a pendant right the first time.',
    published: '2026-01-15',
    tags: ['Dining room', 'Layout'],
    paragraphs: [
      'Most pendants hang too high. Over a dining table, start with the bottom of the shade 75 cm above the top.',
      'Now sit down. You should see the person opposite, and not the bulb. Move the lamp a few centimetres at a time until both are true, and only then have the cord cut.',
      'Where people walk underneath, measure from the floor instead, and leave at least 210 cm.',
    ],
    ...artwork(
      'pendant-height',
      'A globe pendant over a dining table, with the gap between them marked',
    ),
  },
];
