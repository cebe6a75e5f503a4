import { causeOf } from 'ngx-seo-head/internal/site';
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from './terminal';

/** By a file's name in a folder, its new content, or `null` to remove it. */
export type Changes = Map<string, string | Uint8Array | null>;

/**
 * Makes all of the changes, or none. It is synchronous, so no signal is handled half-way.
 * @param subject What an error calls the folder, at the start of a sentence.
 */
export function writeFiles(folder: string, changes: Changes, subject: string): void {
  const all = [...changes];
  const undo: (() => void)[] = [];
  const makeFolder = (path: string): void => {
    if (existsSync(path)) return;
    makeFolder(dirname(path));
    mkdirSync(path);
    undo.push(() => rmdirSync(path));
  };

  let path = folder;
  try {
    makeFolder(folder);
    // On the same disk, so that it can't run full once the first file has moved.
    const stage = mkdtempSync(join(folder, '.ngx-seo-head-'));
    undo.push(() => rmSync(stage, { recursive: true }));
    all.forEach(([, content], at) => {
      if (content !== null) writeFileSync(join(stage, `new-${at}`), content);
    });
    all.forEach(([name, content], at) => {
      path = join(folder, name);
      const present = lstatSync(path, { throwIfNoEntry: false });
      if (present?.isDirectory()) throw new Error('it is a folder');
      const [target, old] = [path, join(stage, `old-${at}`)];
      // A copy, so that a server that is running finds the file at every moment.
      if (present) cpSync(target, old, { verbatimSymlinks: true });
      if (content === null) rmSync(target, { force: true });
      else {
        makeFolder(dirname(target));
        renameSync(join(stage, `new-${at}`), target);
      }
      undo.push(() => (present ? renameSync(old, target) : rmSync(target, { force: true })));
    });
    rmSync(stage, { recursive: true });
  } catch (error) {
    throw new InputError(`${path} can't be written: ${causeOf(error)}. ${takeBack(undo, subject)}`);
  }
  for (const [name, content] of all) if (content === null) removeEmptyFolders(folder, name);
}

/** Tells how that went. */
function takeBack(undo: (() => void)[], subject: string): string {
  try {
    for (const step of undo.toReversed()) step();
    return `${subject} is as it was.`;
  } catch (error) {
    return `${subject} could not be restored: ${causeOf(error)}. Build again.`;
  }
}

function removeEmptyFolders(folder: string, name: string): void {
  try {
    for (let parent = dirname(name); parent !== '.'; parent = dirname(parent))
      rmdirSync(join(folder, parent));
  } catch {
    // It holds something else, or is gone already.
  }
}
