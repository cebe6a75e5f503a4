import type ts from 'typescript';
import type { Context } from './context';
import { addPackages } from './dependencies';
import type { HostSetup } from './hosts/host-setup';
import { findCalls, type Found } from './resolve';
import type { SiteSetup } from './site';

const FEATURE = 'withSocialImages';
const DRAWING_PACKAGES = { '@takumi-rs/core': '^2.16.3' };

/** Has the host serve cards and, only if it will, has pages name them. */
export function addSocialImages(context: Context, host: HostSetup, site: SiteSetup): void {
  const { tree, app, summary } = context;
  if (!host.serveCards) {
    return summary.toDo(
      `--social-images is left out: cards are drawn by an Express server or after a static build, and ${app.name} has neither. Give its pages an image of their own.`,
    );
  }
  const hasFeature = !!findCalls(tree, app.sourceRoot, FEATURE).length;
  const last = !hasFeature && site.hasSiteUrl ? lastArgument(context) : undefined;
  if (!hasFeature && !last) {
    summary.toDo(
      `Give provideSeo a siteUrl and, once the cards are served, after its options ${FEATURE}(), from 'ngx-seo-head'.`,
    );
  }
  const areServed = host.serveCards(context, site, hasFeature || !!last);
  if (last && areServed) addFeature(context, last);
  else if (last) summary.toDo(`Then run ng add again with --social-images, to add ${FEATURE}().`);
  addPackages(context, DRAWING_PACKAGES);
}

/** The last argument of the app's one call of `provideSeo`. */
function lastArgument({ tree, app }: Context): Found<ts.Expression> | undefined {
  const calls = findCalls(tree, app.sourceRoot, 'provideSeo');
  const node = calls.length === 1 ? calls[0].node.arguments.at(-1) : undefined;
  return node && { source: calls[0].source, node };
}

function addFeature({ summary }: Context, { source, node }: Found<ts.Expression>): void {
  const gap = source.startsLine(node.getStart()) ? source.eol + source.indentOf(node) : ' ';
  source.replace(node.end, node.end, `,${gap}${FEATURE}()`);
  source.import('ngx-seo-head', [FEATURE]);
  source.save();
  summary.changed(source.path, `${FEATURE}()`);
}
