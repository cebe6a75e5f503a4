import { InputError } from '../terminal';
import { withoutPassword } from './access';
import { isLoopback, isWebUrl } from './hostnames';

export interface Proxy {
  /** It has no password, so an error may repeat it. */
  url: URL;
  /** The environment variable that names it. */
  variable: string;
  /** What logs in to it. */
  headers: Record<string, string>;
}

/** The proxy that the environment names for a URL. A server on this machine is asked directly. */
export function proxyFor(target: URL, env: NodeJS.ProcessEnv): Proxy | undefined {
  const name = `${target.protocol.slice(0, -1)}_proxy`;
  const variable = [name, name.toUpperCase()].find((one) => env[one]?.trim());
  if (!variable || isLoopback(target) || isExempt(target, env['no_proxy'] || env['NO_PROXY']))
    return undefined;
  const value = env[variable]!.trim();
  const address = value.includes('://') ? value : `http://${value}`;
  // A password with a slash in it passes for a host and a path.
  if (!isWebUrl(address) || !new URL(address).href.endsWith(`${new URL(address).host}/`)) {
    throw new InputError(
      `${variable} is not an http(s) URL such as http://proxy.example:3128. In a password, write / as %2F, ? as %3F and # as %23. To do without it, name ${target.hostname} in NO_PROXY.`,
    );
  }
  const { url, headers } = withoutPassword(new URL(address));
  const { authorization } = headers;
  return { url, variable, headers: authorization ? { 'proxy-authorization': authorization } : {} };
}

/** As in curl, a name in `NO_PROXY` stands for its subdomains too. */
function isExempt({ hostname, port, protocol }: URL, list = ''): boolean {
  const addresses = [hostname, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .map((entry) => entry.replace(/^\*?\./, ''))
    .some(
      (entry) =>
        entry === '*' || (entry && addresses.some((one) => `.${one}`.endsWith(`.${entry}`))),
    );
}
