import type { ArgTypes, Meta } from '@storybook/angular';
import { provideSeo, SeoComponent, type SeoFields, type SeoOptions } from 'ngx-seo-head';
import { writeCode, type Site } from '../../code/write-code';
import type { Controls, Values } from '../../controls/control';
import { applyEdits, editsInLink, encode } from '../../controls/edits';
import { INPUT_GROUPS, INPUTS, OPTIONS, SITE_CONTROLS } from '../../controls/fields';
import { EditedStory } from '../../workbench/edited-story';
import { addressFragment } from '../../workbench/playground-address';
import { appAt } from './shop';

export interface SeoInputs extends SeoFields, SeoOptions {
  data?: SeoFields;
  important?: boolean;
  /** Starts the story's app at this path, with the options among the args. */
  address?: string;
  /** Values that a link sets. See `editsInArgs`. */
  edits?: string;
}

/** Describes each input for the docs page. Storybook drops a link's arg that has no `control`. */
export const CONTROLS: ArgTypes = Object.fromEntries([
  ...Object.entries(INPUT_GROUPS).flatMap(([category, controls]) =>
    Object.entries(controls).map(([name, { help, forms }]) => {
      const summary = forms
        .flatMap(({ kind, label }) => (kind === 'json' ? [] : label))
        .join(' | ');
      return [
        name,
        { control: 'object', description: help, table: { category, type: { summary } } },
      ];
    }),
  ),
  ...[...Object.keys(SITE_CONTROLS), 'edits'].map((name) => [
    name,
    { control: 'object', table: { disable: true } },
  ]),
]);

/** The args of a story that sets nothing. */
export const EMPTY_INPUTS: SeoInputs = { edits: '' };

const BINDINGS = Object.keys(INPUTS).map((name) => `[${name}]="inputs.${name}"`);

/** Shows `<ngx-seo>` with the story's args and edits, and the code that does the same. */
export const renderSeo: Meta<SeoInputs>['render'] = (args, context) => {
  const initialArgs = { ...context.initialArgs };
  const edits = editsInLink(addressFragment(), { ...args }, initialArgs);
  const { values, remarks } = applyEdits(initialArgs, edits ?? {});
  const inputs = pick(values, INPUTS);
  const isRefused = remarks.some(({ path, isRefusal }) => path === 'address' && isRefusal);
  const address = String(isRefused ? initialArgs.address : (values['address'] ?? '/'));
  const site: Site | undefined = initialArgs.address
    ? { address, options: pick(values, OPTIONS) }
    : undefined;
  const story = {
    // An app reads its options once, and Storybook starts a new app when the template changes.
    template: `<ngx-seo ${BINDINGS.join(' ')} [storyCode]="code" [storyRemarks]="remarks" data-site="${encode(site ?? null)}" />`,
    props: { inputs, code: writeCode(inputs, site), remarks },
    moduleMetadata: { imports: [SeoComponent, EditedStory] },
  };
  return site ? appAt(site.address, provideSeo(site.options))(() => story, context) : story;
};

function pick(values: Values, controls: Controls): Values {
  return Object.fromEntries(
    Object.keys(controls)
      .filter((name) => name in values)
      .map((name) => [name, values[name]]),
  );
}
