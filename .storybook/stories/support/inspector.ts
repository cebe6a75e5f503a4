/** Opens the inspector at one of its tabs, as a visitor would. */
export async function showTab(document: Document, name: string): Promise<void> {
  const host = await waitFor(document, 'ngx-seo-devtools');
  (await waitFor(host, 'button[aria-expanded]')).click();
  (await waitFor(host, `[role=tab]#${name}`)).click();
}

async function waitFor(root: Document | Element, selector: string): Promise<HTMLElement> {
  for (let tries = 0; tries < 100; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    const found = find(root, selector);
    if (found) return found;
  }
  throw new Error(`The inspector did not show ${selector}.`);
}

/** Looks into shadow roots too. */
function find(root: Document | Element | ShadowRoot, selector: string): HTMLElement | undefined {
  const hosts = [
    ...(root instanceof Element ? [root] : []),
    ...Array.from(root.querySelectorAll('*')),
  ];
  return (
    root.querySelector<HTMLElement>(selector) ??
    hosts.map(({ shadowRoot }) => shadowRoot && find(shadowRoot, selector)).find(Boolean) ??
    undefined
  );
}
