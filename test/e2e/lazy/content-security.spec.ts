import { jsonLdOf, readHead, readServerHead, summaryOf } from '../support/head';
import type { FeatureName } from './app/setup';
import { engineStarted, expect, test, visit, whenStable } from './lazy-test';

const features: FeatureName[] = ['breadcrumbs', 'locales'];

for (const render of ['server', 'browser'] as const) {
  test(`a policy with a nonce and Trusted Types holds on a page that the ${render} rendered`, async ({
    page,
    choose,
    open,
    errors,
  }) => {
    const violations: string[] = [];
    await page.exposeFunction('noteViolation', (directive: string) => violations.push(directive));
    await page.addInitScript(
      `addEventListener('securitypolicyviolation', (event) => noteViolation(event.effectiveDirective))`,
    );
    // Under Trusted Types, the page could not parse it.
    await choose({ features });
    const served = await readServerHead(page, '/lamps/Moon');

    await open('/about', { render, features, strictPolicy: true });
    await engineStarted(page);
    await visit(page, '/lamps/Moon', 'Moon');
    await whenStable(page);

    const head = await readHead(page);
    expect(summaryOf(head)).toEqual(summaryOf(served));
    expect(jsonLdOf(head)).toHaveLength(2);
    const nonces = await page
      .locator('script[src="main.js"], script[type="application/ld+json"]')
      .evaluateAll((scripts) => scripts.map(({ nonce }) => nonce));
    expect([...new Set(nonces)]).toEqual([expect.stringMatching(/./)]);
    expect(errors).toEqual([]);

    // Reports come in order, so this one shows that the policy holds and that none came before.
    await expect(
      page.evaluate(() => void (document.createElement('script').text = '1')),
    ).rejects.toThrow('TrustedScript');
    await expect.poll(() => violations).toEqual(['require-trusted-types-for']);
    // The browser logs the refusal too.
    await expect.poll(() => errors).toEqual([expect.stringContaining('TrustedScript')]);
    errors.length = 0;
  });
}
