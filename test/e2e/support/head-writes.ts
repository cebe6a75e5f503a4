import { Page } from '@playwright/test';
import { ANGULAR_OWN } from './head';

declare global {
  interface Window {
    headWrites: string[];
  }
}

/**
 * Records each change to the head and to `<html lang>`, from the end of parsing, which is before
 * the app's scripts run. Call it before the page loads; the function it gives reads the record.
 */
export async function recordHeadWrites(
  page: Page,
  skipped = ANGULAR_OWN,
): Promise<() => Promise<string[]>> {
  await page.addInitScript((selector) => {
    const writes: string[] = [];
    const note = (change: string, node: Node): void => {
      const element = node instanceof Element ? node : node.parentElement;
      if (element?.matches(selector)) return;
      writes.push(`${change}: ${element?.outerHTML.slice(0, 200) ?? node.textContent}`);
    };
    const observer = new MutationObserver((records) => {
      for (const { type, target, attributeName, addedNodes, removedNodes } of records) {
        if (type === 'childList' && target === document.head) {
          addedNodes.forEach((node) => note('added', node));
          removedNodes.forEach((node) => note('removed', node));
        } else {
          note(`set ${attributeName ?? 'text'}`, target);
        }
      }
    });
    const start = (): void => {
      observer.observe(document.head, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      observer.observe(document.documentElement, { attributeFilter: ['lang'] });
      window.headWrites = writes;
    };
    document.addEventListener('readystatechange', start, { once: true });
  }, skipped);
  return () => page.evaluate(() => window.headWrites);
}
