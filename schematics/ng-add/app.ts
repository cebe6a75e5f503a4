import { SchematicsException, type DirEntry, type Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';

export interface App {
  name: string;
  sourceRoot: string;
  /** The path of its `index.html`. */
  index: string;
}

export async function findApp(tree: Tree, wanted: string | undefined): Promise<App> {
  const { projects } = await readWorkspace(tree);
  const apps = [...projects].filter(
    ([, { extensions }]) => extensions['projectType'] === 'application',
  );
  const matches = apps.filter(([name]) => !wanted || name === wanted);
  if (matches.length !== 1) {
    const names = apps.map(([name]) => name).join(', ') || 'none';
    throw new SchematicsException(
      `Name the app to set up with --project. This workspace has: ${names}.`,
    );
  }
  const [[name, { root, sourceRoot = `${root}/src`, targets }]] = matches;
  const index = targets.get('build')?.options?.['index'] as string | { input: string } | undefined;
  return {
    name,
    sourceRoot,
    index: (typeof index === 'object' ? index.input : index) || `${sourceRoot}/index.html`,
  };
}

/** Whether the app's own code, outside its tests and comments, calls a function. */
export function sourceCalls(tree: Tree, { sourceRoot }: App, name: string): boolean {
  const call = new RegExp(`^(?!\\s*(//|/?\\*)).*\\b${name}\\(`, 'm');
  const search = (folder: DirEntry): boolean =>
    folder.subfiles.some(
      (file) =>
        /(?<!\.(spec|stories))\.ts$/.test(file) && call.test(String(folder.file(file)?.content)),
    ) || folder.subdirs.some((child) => child !== 'node_modules' && search(folder.dir(child)));
  return search(tree.getDir(sourceRoot));
}
