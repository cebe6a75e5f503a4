// What `snapshot` is measured against: opens each page from a plain server until it is stable.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';

const [executablePath, origin, total, concurrency] = process.argv.slice(2);
const lamps = Array.from({ length: total }, (_, n) => n).values();
const browser = await chromium.launch({ executablePath });

async function work() {
  const page = await browser.newPage();
  for (const n of lamps) {
    await page.goto(`${origin}/${n ? `lamps/${n}` : ''}`, { waitUntil: 'domcontentloaded' });
    const title = await page.evaluate(() => window.stable.then(() => document.title));
    assert.ok(title.includes(`no. ${n} `), title);
  }
}

await Promise.all(Array.from({ length: concurrency }, work));
await browser.close();
