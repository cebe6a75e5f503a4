import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { findInPackage } from '../../images/packages';
import { InputError } from '../terminal';

type Playwright = typeof import('playwright-core');

const PACKAGE = 'playwright-core';
/** The headless shell opens a page in half the time. */
const ON_PATH = [
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
];

/** Starts the browser at `path`, or else the machine's Chrome or Chromium. */
export async function launchBrowser(path: string | undefined): Promise<Browser> {
  const found = findInPackage(PACKAGE);
  if (!found) {
    throw new InputError(
      `snapshot needs ${PACKAGE} to drive a browser. Run: npm install --save-dev ${PACKAGE}`,
    );
  }
  const { chromium }: Playwright = createRequire(found)(found);
  if (path && !isProgram(path))
    throw new InputError(`--browser: ${path} is not an executable file.`);
  const executablePath = path ?? [...usualPlaces(), chromium.executablePath()].find(isProgram);
  if (!executablePath) {
    throw new InputError(
      'No browser was found. Install Google Chrome or Chromium (on Debian: apt install chromium), or name one with --browser PATH.',
    );
  }
  try {
    // The command closes it, when it has tidied up.
    const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
    return await chromium.launch({ executablePath, ...signals });
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    throw new InputError(
      `${executablePath} did not start: ${cause}. Name Chrome or Chromium with --browser PATH.`,
    );
  }
}

function usualPlaces(): string[] {
  const { PATH = '', LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': x86 } = process.env;
  const folders = PATH.split(delimiter).filter(Boolean);
  const onWindows = (program: string): string[] =>
    [LOCALAPPDATA, PROGRAMFILES, x86].flatMap((folder) => (folder ? join(folder, program) : []));
  return [
    ...ON_PATH.flatMap((name) => folders.map((folder) => join(folder, name))),
    ...['Google Chrome', 'Chromium'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...onWindows('Google/Chrome/Application/chrome.exe'),
    ...onWindows('Microsoft/Edge/Application/msedge.exe'),
  ];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
