import ts from 'typescript';
import type { Source } from '../source';
import { findEngine, type Engine } from './engine';
import { copyHandleCall } from './handle-call';
import { declareHandler } from './handler';
import type { Plan, Planner } from './mount';

/** The name of the handler's answer in the server's code. */
const ANSWER = 'seoResponse';

/** The object with `waitUntil` that a runtime gives to each request. */
export interface RuntimeContext {
  /** The expression for it in the function that renders. */
  expression: string;
  /** Parameters that the function must gain for that. */
  parameters?: string[];
}

export type ContextFinder = (server: Source, engine: Engine) => RuntimeContext | undefined;

/** Has a function from a web `Request` to a `Response` ask the handler before it renders. */
export function planForFetch(findContext: ContextFinder): Planner {
  return ({ app, summary }, server, handler, options): Plan => {
    const engine = findEngine(server, ['AngularAppEngine']);
    const { render, obstacle } = engine
      ? copyHandleCall(engine)
      : { render: '(request) => angularApp.handle(request)', obstacle: undefined };
    const declaration = declareHandler(handler, { options, baseHref: app.baseHref, render });
    const plan = {
      imports: [],
      names: [handler.name, ANSWER],
      lines: [
        declaration,
        '',
        '// Before the engine is called. `context` is the object that has waitUntil, if there is one.',
        answerWith(`${handler.name}(request, context)`),
      ].join('\n'),
      place: 'these lines',
    };
    const request = engine && requestOf(engine);
    const statement = engine && topStatementOf(engine);
    if (!engine || !request || !statement || obstacle) {
      return {
        ...plan,
        edit: { obstacle: obstacle ?? 'The way that it renders was not recognised.' },
      };
    }

    const edit = (): void => {
      const context = findContext(server, engine);
      const ask = `${handler.name}(${context ? `${request}, ${context.expression}` : request})`;
      server.insertAbove(statement, declaration);
      askFirst(server, engine, ask);
      if (context?.parameters?.length) addParameters(server, engine, context.parameters);
      if (context) return;
      summary.toDo(
        `If your runtime gives a request a context with waitUntil, pass it in ${server.path}: ${handler.name}(${request}, context). The sitemap is then refreshed in the background.`,
      );
    };
    return { ...plan, edit };
  };
}

function answerWith(ask: string): string {
  return `const ${ANSWER} = await ${ask};\nif (${ANSWER}) return ${ANSWER};`;
}

/** The name of the request, if the route takes it first and hands it to the engine as it is. */
function requestOf({ route, call }: Engine): string | undefined {
  const name = route.parameters.at(0)?.name.getText();
  return name === call.arguments.at(0)?.getText() ? name : undefined;
}

/** The statement of the file that holds the route, if the engine is one of the file's too. */
function topStatementOf({ route, declaration }: Engine): ts.Statement | undefined {
  const file = route.getSourceFile();
  if (declaration.parent.parent.parent !== file) return undefined;
  return file.statements.find(({ end }) => end >= route.end);
}

function askFirst(server: Source, { route, call }: Engine, ask: string): void {
  const body = 'body' in route ? route.body : undefined;
  const isAsync = ts.getCombinedModifierFlags(route) & ts.ModifierFlags.Async;
  const statements = isAsync && body && ts.isBlock(body) ? body.statements : undefined;
  const statement = statements?.find(({ end }) => end >= call.end);
  if (statement) return server.insertAbove(statement, answerWith(ask));
  server.replace(call.getStart(), call.getStart(), `${ask}.then((${ANSWER}) => ${ANSWER} ?? `);
  server.replace(call.end, call.end, ')');
}

function addParameters(server: Source, { route }: Engine, parameters: string[]): void {
  const last = route.parameters[route.parameters.length - 1];
  const isBare = !route.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  if (isBare) server.replace(last.getStart(), last.getStart(), '(');
  server.replace(last.end, last.end, `, ${parameters.join(', ')}${isBare ? ')' : ''}`);
}
