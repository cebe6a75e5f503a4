import { ErrorRequestHandler, RequestHandler } from 'express';
import { escapeStrayPercents } from './app/stray-percents';

/** Express and Angular throw on a URL such as `/lamps/100%` or `///lamps`, so this comes first. */
export const mendUrl: RequestHandler = (req, res, next) => {
  const url = escapeStrayPercents(req.originalUrl);
  const withSingleSlashes = url.replace(/^\/[^?]*/, (path) => path.replace(/[/\\]+/g, '/'));
  if (withSingleSlashes !== url) return res.redirect(301, withSingleSlashes);
  req.url = req.originalUrl = url;
  next();
};

/** Express's own handler sends the error's stack, unless NODE_ENV is `production`. */
export const sendErrorStatus: ErrorRequestHandler = (error, _req, res, next) => {
  if (res.headersSent) return next(error);
  const status: number = error?.status >= 400 && error.status < 500 ? error.status : 500;
  if (status === 500) console.error(error);
  res.set('Cache-Control', 'no-store').sendStatus(status);
};
