import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { toId } from 'storybook/internal/csf';

/** Code, which is left as it is, or a link's target. */
const CODE_OR_TARGET = /^```[^]*?^```|`[^`\n]*`|\]\(([^)\s#:]+)(#[^)\s]*)?\)/gm;

/** `docs/reference/urls.md` stands in the sidebar as `Manual/Reference/URLs`. */
function titleOf(file: string): string {
  if (file === 'README.md') return 'Manual/Overview';
  if (file === 'CONTRIBUTING.md') return 'Manual/Contributing';
  return `manual/${file.replace(/^docs\/|\.md$/g, '')}`
    .replaceAll('-', ' ')
    .replace(/(?<=^|\/)\w/g, (text) => text.toUpperCase())
    .replace(/\b(?:Cms|Url|a(?=ngular))/, (text) => text.toUpperCase());
}

function markdownOf(file: string): string {
  const text = readFileSync(file, 'utf8');
  // Storybook takes all that follows a fence for the name of the language.
  if (file.endsWith('.md')) return text.replace(/^(```\w+) .*/gm, '$1');
  return `# ${posix.basename(file)}\n\n\`\`\`${file.endsWith('js') ? 'js' : 'text'}\n${text}\`\`\``;
}

/**
 * Writes a docs page into `folder` for each page of the manual, and for each file that one links
 * to. Paths are relative to the repository, where Storybook runs.
 */
export function writeManual(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`);
  const files = new Set(['README.md', ...pages]);

  for (const file of files) {
    const markdown = markdownOf(file).replace(CODE_OR_TARGET, (code, path, anchor = '') => {
      if (!path) return code;
      const target = posix.join(posix.dirname(file), path);
      if (target.startsWith('docs/images/')) return `](${target})`;
      files.add(target);
      return `](?path=/docs/${toId(titleOf(target), 'docs')}${anchor})`;
    });
    const tags = file.endsWith('.md') ? '[]' : "['!dev']";
    const page = [
      "import { Markdown, Meta } from '@storybook/addon-docs/blocks';",
      `<Meta title="${titleOf(file)}" tags={${tags}} />`,
      `<Markdown>{${JSON.stringify(markdown)}}</Markdown>`,
    ];
    writeFileSync(`${folder}/${toId(titleOf(file))}.mdx`, page.join('\n\n'));
  }
}
