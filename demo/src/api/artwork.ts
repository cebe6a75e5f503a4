import { Artwork } from './model';

export function artwork(name: string, alt: string): Artwork {
  return {
    drawing: `/drawings/${name}.svg`,
    image: { url: `/social/${name}.jpg`, width: 1200, height: 630, alt },
  };
}
