import type { SchematicContext } from '@angular-devkit/schematics';

/** What `ng add` ends with. Each step adds to it, and none prints by itself. */
export class Summary {
  private readonly changes = new Map<string, string[]>();
  private readonly notes: string[] = [];
  private readonly tasks: string[] = [];

  /** What a file has gained. All that one file gains shares a line. */
  changed(path: string, gain: string): void {
    this.changes.set(path, [...(this.changes.get(path) ?? []), gain]);
  }

  /** Something that was left alone on purpose, and needs nothing of the user. */
  kept(text: string): void {
    this.notes.push(text);
  }

  /** Something for the user to do, with the lines to copy if there are any. */
  toDo(text: string, lines?: string): void {
    this.tasks.push(lines ? `${text}\n\n${lines}\n` : text);
  }

  print(logger: SchematicContext['logger'], heading: string): void {
    const list = (title: string, items: string[]): string =>
      [title, ...items.map((item) => `- ${item}`)].join('\n');
    const changes = [...this.changes].map(([path, gains]) => `${path}: ${gains.join('; ')}`);
    if (!changes.length && !this.tasks.length) return;
    logger.info(heading);
    if (changes.length) logger.info(list('Added:', changes));
    if (this.notes.length) logger.info(list('Kept:', this.notes));
    if (this.tasks.length) logger.warn(list('Left to do:', this.tasks));
    else logger.info('Nothing is left to do.');
  }
}
