import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

function scriptsOf(build: string): string {
  return readdirSync(`out/${build}`, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.m?js$/.test(file))
    .map((file) => readFileSync(`out/${build}/${file}`, 'utf8'))
    .join('\n');
}

const TRACES = {
  'the inspector': ['ngx-seo-devtools', 'SEO inspector', 'Overrode', '--raised'],
  'the checks of content and status': [
    'content-missing',
    'status-error',
    'responseStatus',
    'alertdialog',
  ],
  'the log of warnings': ['warningLog', 'blankText', 'option-unknown'],
  'the previews': ['ngx-seo-search-preview', 'ngx-seo-card-image', 'line-clamp: var(--lines'],
  'the rules': ['twitter-card-invalid', 'Did you mean'],
  "the CDK's overlay and clipboard": ['cdk-overlay-pane', 'beginCopy'],
};

for (const [part, traces] of Object.entries(TRACES)) {
  test(`a production build of the demo leaves out ${part}`, () => {
    const [development, production] = [scriptsOf('demo-dev'), scriptsOf('demo')];
    expect(traces.filter((trace) => development.includes(trace))).toEqual(traces);
    expect(traces.filter((trace) => production.includes(trace))).toEqual([]);
  });
}
