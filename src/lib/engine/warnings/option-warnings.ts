import { isRecord, unknownOptions, type DevWarning } from 'ngx-seo-head/internal';

/** The options that `provideSeo` doesn't know. They concern every page. */
export function optionWarnings(options: unknown): DevWarning[] {
  return (isRecord(options) ? unknownOptions(options) : []).map((name) => ({
    rule: 'option-unknown',
    message: `provideSeo has no option \`${name}\`. Check its spelling. A field goes in \`defaults\`, as in { defaults: { title: 'Shop' } }.`,
  }));
}
