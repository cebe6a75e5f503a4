import { count } from 'ngx-seo-head/internal/site';
import { printable, type Terminal } from '../terminal';

const SHOWN = 10;

interface Remark {
  url: string;
  message: string;
}

/** What a run did. `--json` prints it. */
export interface Result {
  pages: { url: string; file: string }[];
  redirects: { url: string; file: string; to?: string | undefined }[];
  leftOut: Remark[];
  warnings: Remark[];
  problems: Remark[];
}

export function printResult(
  result: Result,
  folder: string,
  asJson: boolean,
  { stdout, stderr }: Terminal,
): void {
  const { pages, redirects, leftOut, warnings, problems } = result;
  const text = (lines: string[]): string => lines.map((line) => `${printable(line)}\n`).join('');
  const isEmpty = !pages.length && !redirects.length;

  if (asJson) stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else {
    const more = redirects.length ? ` and ${count(redirects.length, 'redirect')}` : '';
    stdout.write(
      text([
        ...(isEmpty ? [] : [`Wrote ${count(pages.length, 'page')}${more} in ${folder}.`]),
        ...(leftOut.length ? [`Left out ${count(leftOut.length, 'page')}:`] : []),
        ...firstOf(leftOut.map(({ url, message }) => `  ${url} ${message}`)),
      ]),
    );
  }
  stderr.write(
    text([
      ...firstOf(warnings.map(({ url, message }) => `Warning: ${url} ${message}`)),
      ...problems.map(({ url, message }) => `${url}: ${message}`),
      ...(isEmpty ? ['Nothing was written. The build is as it was.'] : []),
    ]),
  );
}

function firstOf(lines: string[]): string[] {
  const more = lines.length - SHOWN;
  return more > 0 ? [...lines.slice(0, SHOWN), `  and ${more} more; --json lists them all`] : lines;
}
