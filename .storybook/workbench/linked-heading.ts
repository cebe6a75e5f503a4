import { addressFragment } from './playground-address';

/**
 * Keeps the heading that a link names in view, until the reader takes over. Storybook scrolls to
 * it only once, before the code blocks above it have their height.
 */
export function holdLinkedHeading(): void {
  const observer = new ResizeObserver(() =>
    document.getElementById(addressFragment().slice(1))?.scrollIntoView(),
  );
  observer.observe(document.body);
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, () => observer.disconnect(), { once: true });
}
