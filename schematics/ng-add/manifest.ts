import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { insertProperty, nodeAt } from './json';
import { Source } from './source';

const FILE = 'package.json';

export type PackageSection = 'dependencies' | 'devDependencies';
type Section = PackageSection | 'scripts';

/** The workspace's `package.json`. An edit leaves every other line of it as it is. */
export class Manifest {
  private hasNewPackages = false;

  constructor(private readonly tree: Tree) {}

  get needsInstall(): boolean {
    return this.hasNewPackages;
  }

  get scripts(): Record<string, string> {
    return this.read('scripts');
  }

  versionOf(name: string): string | undefined {
    return this.read('devDependencies')[name] ?? this.read('dependencies')[name];
  }

  addPackage(section: PackageSection, name: string, version: string): void {
    const next = Object.keys(this.read(section)).find((key) => key.localeCompare(name, 'en') > 0);
    this.set(section, name, version, next);
    this.hasNewPackages = true;
  }

  /** A new script stands after `build`. */
  setScript(name: string, command: string): void {
    const names = Object.keys(this.scripts);
    this.set('scripts', name, command, names[names.indexOf('build') + 1]);
  }

  private read(section: Section): Record<string, string> {
    return (
      (this.tree.readJson(FILE) as Partial<Record<Section, Record<string, string>>>)[section] ?? {}
    );
  }

  private set(section: Section, key: string, value: string, nextKey?: string): void {
    const source = new Source(this.tree, FILE);
    const text = JSON.stringify(value);
    const property = `${JSON.stringify(key)}: ${text}`;
    const [root, object, old] = [[], [section], [section, key]].map((keys) => nodeAt(source, keys));
    if (old) source.replace(old.getStart(), old.end, text);
    else if (object && ts.isObjectLiteralExpression(object)) {
      insertProperty(source, object, property, nextKey);
    } else if (root && ts.isObjectLiteralExpression(root)) {
      insertProperty(source, root, `"${section}": {\n  ${property}\n}`);
    }
    source.save();
  }
}
