export interface Lamp {
  title: string;
  description: string;
  image: string;
  imageAlt: string;
  price: number;
  inStock: boolean;
}

export const LAMPS = {
  heron: {
    title: 'Heron floor lamp',
    description:
      'A slim brass arc on a marble foot. It stands behind the sofa and brings the light to the page you are reading.',
    image: '/social/heron.jpg',
    imageAlt: 'An arched brass floor lamp against a deep green wall',
  },
  dune: {
    title: 'Dune table lamp',
    description: 'A dome of cream stoneware that turns its light down onto the table.',
    image: '/social/dune.jpg',
    imageAlt: 'A cream mushroom-shaped lamp glowing against a terracotta wall',
  },
};
