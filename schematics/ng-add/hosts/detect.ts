import type { Context } from '../context';
import { analog } from './analog';
import { browserOnly } from './browser-only';
import { express } from './express';
import { fetchServer } from './fetch-server';
import type { HostSetup } from './host-setup';
import { netlify } from './netlify';
import { staticBuild } from './static-build';

/** The first that matches wins: a static build needs no server, on Netlify or anywhere else. */
const HOSTS = [analog, browserOnly, staticBuild, netlify, express, fetchServer];

export function detectHost(context: Context): HostSetup {
  // Most servers that are of no known kind run on Node, and get the lines for Express to adapt.
  return (
    HOSTS.find((host) => host.matches(context)) ?? { ...express, description: 'with a server' }
  );
}
