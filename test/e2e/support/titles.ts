import { Page } from '@playwright/test';

/**
 * Records each title the loaded page has from now on, even one that is replaced in the same task.
 * The function it gives reads them, oldest first.
 */
export async function recordTitles(page: Page): Promise<() => Promise<string[]>> {
  const seen = await page.evaluateHandle(() => {
    const titles = [document.title];
    new MutationObserver((records) => {
      for (const { target, oldValue, removedNodes } of records) {
        if (target.parentNode?.nodeName === 'TITLE') titles.push(oldValue ?? '');
        for (const node of removedNodes) {
          if ([target.nodeName, node.nodeName].includes('TITLE'))
            titles.push(node.textContent ?? '');
        }
      }
      titles.push(document.title);
    }).observe(document.head, { subtree: true, childList: true, characterDataOldValue: true });
    return titles;
  });
  return async () =>
    (await seen.jsonValue()).filter((title, index, all) => title !== all[index - 1]);
}
