import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { findAll, importOf } from './syntax';

type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | ts.NamedImports;

/** A TypeScript file, and edits that follow its layout. They take effect together, at `save`. */
export class Source {
  readonly text: string;
  readonly ast: ts.SourceFile;
  readonly eol: string;
  /** One level of indentation. */
  step: string;
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(
    private readonly tree: Tree,
    readonly path: string,
  ) {
    this.text = String(tree.read(path) ?? '');
    this.ast = ts.createSourceFile(path, this.text, ts.ScriptTarget.Latest, true);
    this.eol = this.text.includes('\r\n') ? '\r\n' : '\n';
    this.step = /^(\t| +)(?=[^\s*])/m.exec(this.text)?.[1] ?? '  ';
  }

  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  save(): void {
    if (!this.edits.length) return;
    const edits = [...this.edits].sort((a, b) => a.start - b.start);
    this.tree.overwrite(
      this.path,
      edits.reduceRight(
        (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
        this.text,
      ),
    );
  }

  /** The indentation of the line on which a node starts. */
  indentOf(node: ts.Node): string {
    return /^[ \t]*/.exec(this.lineBefore(node.getStart()))?.[0] ?? '';
  }

  /** Puts code that is written with two spaces and LF into this file's layout, at a depth. */
  layOut(code: string, indent = ''): string {
    const indented = (line: string): string =>
      line && indent + line.replace(/^( {2})+/, (spaces) => this.step.repeat(spaces.length / 2));
    return code.split('\n').map(indented).join(this.eol);
  }

  /** Whether only white space stands before a position on its line. */
  startsLine(position: number): boolean {
    return !this.lineBefore(position).trim();
  }

  /** Writes code on lines of its own, above a statement and the comments that belong to it. */
  insertAbove(statement: ts.Statement, code: string): void {
    let start = statement.getStart();
    for (const comment of (ts.getLeadingCommentRanges(this.text, statement.pos) ?? []).reverse()) {
      if (this.text.slice(comment.end, start).split('\n').length > 2) break;
      start = comment.pos;
    }
    const indent = this.indentOf(statement);
    this.replace(start, start, this.layOut(`${code}\n\n`, indent).trimStart() + indent);
  }

  /** Adds to the end of a list, and moves none of the items that it has. */
  append(list: List, items: string[]): void {
    const old: ts.NodeArray<ts.Node> = 'properties' in list ? list.properties : list.elements;
    const last = old.at(-1);
    if (last && !this.startsLine(list.end - 1)) {
      const text = this.layOut(items.join(', '), this.indentOf(last)).trimStart();
      return this.replace(last.end, last.end, `, ${text}`);
    }
    const outer = this.indentOf(list);
    const first = old.find((node) => this.startsLine(node.getStart()));
    const inner = first ? this.indentOf(first) : outer + this.step;
    if (last && !old.hasTrailingComma) this.replace(last.end, last.end, ',');
    const comma = last && !old.hasTrailingComma ? '' : ',';
    const lines = this.layOut(items.join(',\n') + comma, inner);
    if (this.startsLine(list.end - 1)) {
      const lineStart = list.end - 1 - this.lineBefore(list.end - 1).length;
      this.replace(lineStart, lineStart, lines + this.eol);
    } else this.replace(list.end - 1, list.end - 1, this.eol + lines + this.eol + outer);
  }

  /** Imports those of the names that the file lacks. Call it once for a module. */
  import(module: string, wanted: string[]): void {
    const names = wanted.filter((name) => !importOf(this.ast, name));
    if (!names.length) return;
    const imports = this.ast.statements.filter(ts.isImportDeclaration);
    const moduleOf = (node: ts.ImportDeclaration): string =>
      (node.moduleSpecifier as ts.StringLiteral).text;
    const same = imports.find(
      (node) =>
        moduleOf(node) === module && !ts.isTypeOnlyImportDeclaration(node.importClause ?? node),
    );
    const list = same && findAll(same, ts.isNamedImports).at(0);
    if (list?.elements.length) return this.append(list, names);

    const line = `import { ${names.join(', ')} } from '${module}';`;
    const packages = imports.filter((node) => !moduleOf(node).startsWith('.'));
    const after = (module.startsWith('.') ? imports : packages).at(-1) ?? imports.at(-1);
    if (!after) return this.replace(this.ast.getStart(), this.ast.getStart(), line + this.eol);
    const end = ts.getTrailingCommentRanges(this.text, after.end)?.at(-1)?.end ?? after.end;
    this.replace(end, end, this.eol + line);
  }

  /** How this file names another in an import. */
  specifierOf(path: string): string {
    const relative = posix.relative(posix.dirname(`/${this.path}`), `/${path}`).slice(0, -3);
    return relative.startsWith('../') ? relative : `./${relative}`;
  }

  private lineBefore(position: number): string {
    return this.text.slice(0, position).slice(this.text.lastIndexOf('\n', position - 1) + 1);
  }
}

export function quote(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&').replace(/\r?\n/g, '\\n')}'`;
}
