import { Browser } from '@playwright/test';

export interface BackgroundTab {
  evaluate<T>(run: () => T | Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/**
 * Opens `url` in a tab that is truly hidden behind another. Playwright makes each of its own pages
 * believe it is in front, so this one is driven through the DevTools protocol.
 */
export async function openBackgroundTab(browser: Browser, url: string): Promise<BackgroundTab> {
  const cdp = await browser.newBrowserCDPSession();
  const { browserContextId } = await cdp.send('Target.createBrowserContext');
  const { targetId } = await cdp.send('Target.createTarget', { url, browserContextId });
  await cdp.send('Target.createTarget', { url: 'about:blank', browserContextId });
  const { sessionId } = await cdp.send('Target.attachToTarget', { targetId, flatten: false });

  return {
    async evaluate<T>(run: () => T | Promise<T>): Promise<T> {
      const reply = new Promise<string>((resolve) =>
        cdp.once('Target.receivedMessageFromTarget', ({ message }) => resolve(message)),
      );
      const params = { expression: `(${run})()`, awaitPromise: true, returnByValue: true };
      const message = JSON.stringify({ id: 1, method: 'Runtime.evaluate', params });
      await cdp.send('Target.sendMessageToTarget', { sessionId, message });

      const { result } = JSON.parse(await reply);
      if (!result || result.exceptionDetails) throw new Error(await reply);
      return result.result.value;
    },
    async close(): Promise<void> {
      await cdp.send('Target.disposeBrowserContext', { browserContextId });
    },
  };
}
