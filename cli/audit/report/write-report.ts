import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { MODULE_URL } from '../../../images/module-url';
import { InputError } from '../../terminal';
import type { ReportInput } from './entries';
import { reportHtml } from './report-html';

const CAUSES: Record<string, string> = {
  EACCES: 'there is no permission to write there',
  EPERM: 'there is no permission to write there',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};

/** Each report begins so. */
const REPORT_START = /^<!doctype html>[^]{0,2000}<title>SEO report/;

/**
 * A run that stops must not leave the last one's verdict in place. Any argument may be what stops
 * it, so they are read leniently, and only a file that is a report is removed.
 */
export function removeEarlierReport(args: string[]): void {
  const { values } = parseArgs({ args, options: { html: { type: 'string' } }, strict: false });
  const file = values['html'];
  if (typeof file !== 'string') return;
  try {
    if (statSync(file).isFile() && REPORT_START.test(readFileSync(file, 'latin1'))) rmSync(file);
  } catch {
    // There is none, or `checkReportFile` will say what is wrong with the path.
  }
}

/** Fails now, and not after a long crawl, if the file can't be written. It changes nothing. */
export function checkReportFile(file: string): void {
  explainingFailure(file, () => {
    const path = resolve(file);
    let nearest = path;
    while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    const isFolder = statSync(nearest).isDirectory();
    if (/[\\/]$/.test(file) || (nearest === path && isFolder))
      throw new Error('it is a folder. Give --html the name of a file, such as report.html');
    if (nearest !== path && !isFolder) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK);
  });
}

/** Writes the report, and makes its folder if need be. */
export function writeReport(file: string, input: ReportInput): void {
  const html = reportHtml(input, readFileSync(new URL('report-page.js', MODULE_URL), 'utf8'));
  explainingFailure(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, html);
  });
}

function explainingFailure(file: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`The report can't be written to ${file}: ${CAUSES[code] ?? message}.`);
  }
}
