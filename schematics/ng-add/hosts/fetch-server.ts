import ts from 'typescript';
import { prepareServer } from '../production';
import { declarationOf } from '../resolve';
import type { Engine } from '../server/engine';
import { planForFetch } from '../server/fetch-plan';
import { serverOf } from '../server/mount';
import { contextParameter } from '../server/runtime-context';
import { mountSiteFiles } from '../server/site-files';
import type { Source } from '../source';
import { findAll, importOf, nameOf, propertyOf, unwrap, valueOf } from '../syntax';
import type { HostSetup } from './host-setup';

/** A Worker is called as `fetch(request, env, context)`. */
const planForWorker = planForFetch((server, engine) =>
  isFetch(server, engine) ? contextParameter(engine, ['_env']) : undefined,
);

/** A server of web requests and responses, as on Cloudflare. It may have no Node to draw cards. */
export const fetchServer: HostSetup = {
  description: 'with a fetch server',
  matches(context) {
    const server = serverOf(context);
    return !!importOf(server.ast, 'AngularAppEngine') || !!fetchObjects(server).length;
  },
  prepareServer,
  serveSiteFiles: (context, site) => mountSiteFiles(context, site, planForWorker),
};

function fetchObjects({ ast }: Source): ts.ObjectLiteralExpression[] {
  return findAll(ast, ts.isObjectLiteralExpression).filter((node) => propertyOf(node, 'fetch'));
}

/** Whether the runtime itself calls the function that renders, and so passes all its arguments. */
function isFetch(server: Source, { route }: Engine): boolean {
  const leadsToRoute = (node: ts.Node | undefined): boolean => {
    if (node && ts.isCallExpression(node) && nameOf(node.expression) === 'createRequestHandler') {
      return node.arguments.some((argument) => leadsToRoute(unwrap(argument)));
    }
    if (!node || !ts.isIdentifier(node)) return node === route;
    return (
      node.text === route.name?.getText() || leadsToRoute(declarationOf(server, node.text)?.node)
    );
  };
  return fetchObjects(server).some((object) =>
    leadsToRoute(valueOf(object, 'fetch') ?? propertyOf(object, 'fetch')),
  );
}
