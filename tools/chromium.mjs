import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Launch flags that keep the browser off the network, but for the pages it is sent to. */
export const chromiumFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * The browser that CHROMIUM_PATH names, else the first one on PATH. Throws when there is none.
 * @returns {string}
 */
export function chromiumPath() {
  const setting = process.env['CHROMIUM_PATH'];
  if (setting) {
    if (isProgram(setting)) return setting;
    throw new Error(`CHROMIUM_PATH is "${setting}", which is not an executable file.`);
  }

  const found = NAMES.map(onPath).find(Boolean);
  if (found) return found;
  throw new Error(
    `No browser found: none of ${NAMES.join(', ')} is on PATH. ` +
      'Install Chromium, or set CHROMIUM_PATH to a Chromium or Chrome executable.',
  );
}

/**
 * Chromium's headless shell, which opens a page in about half the time but has no hidden tabs.
 * The full browser stands in when the shell is not on PATH, or CHROMIUM_PATH is set.
 * @returns {string}
 */
export function headlessShellPath() {
  return (!process.env['CHROMIUM_PATH'] && onPath('chromium-headless-shell')) || chromiumPath();
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
function onPath(name) {
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isProgram);
}

/**
 * @param {string} path
 * @returns {boolean}
 */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
