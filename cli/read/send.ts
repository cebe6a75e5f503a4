import { request as requestHttp, type ClientRequest, type IncomingMessage } from 'node:http';
import { Agent, request as requestHttps, type RequestOptions } from 'node:https';
import { isIP, type Socket } from 'node:net';
import type { RequestHeaders } from './access';
import type { Proxy } from './proxy';

interface Sending {
  signal: AbortSignal;
  headers: RequestHeaders;
}

/** Sends a GET request, directly or through a proxy, and gives the response once its headers are in. */
export async function send(
  url: URL,
  sending: Sending,
  proxy: Proxy | undefined,
): Promise<IncomingMessage> {
  if (!proxy) return responseTo(open(url, sending));
  if (url.protocol === 'https:') {
    const socket = await tunnel(url, proxy, sending.signal);
    return responseTo(open(url, { ...sending, agent: new Agent({ socket }) }));
  }
  const headers = { host: url.host, ...sending.headers };
  const response = await responseTo(openProxy(proxy, { ...sending, path: url.href }, headers));
  if (response.statusCode !== 407) return response;
  response.destroy();
  throw refusal(407);
}

/** The proxy sees only the host's name. The site's headers travel inside, under TLS. */
function tunnel({ hostname, port }: URL, proxy: Proxy, signal: AbortSignal): Promise<Socket> {
  const host = `${hostname}:${port || 443}`;
  return new Promise((resolve, reject) =>
    openProxy(proxy, { method: 'CONNECT', path: host, signal }, { host })
      .on('connect', ({ statusCode }, socket) => {
        if (statusCode === 200) return resolve(socket);
        socket.destroy();
        reject(refusal(statusCode));
      })
      .on('error', reject)
      .end(),
  );
}

function openProxy(proxy: Proxy, options: RequestOptions, headers: RequestHeaders): ClientRequest {
  const { hostname } = proxy.url;
  // Node would expect the proxy's certificate to be for the `Host` header's name.
  const servername = isIP(hostname) ? '' : hostname;
  return open(proxy.url, { ...options, servername, headers: { ...headers, ...proxy.headers } });
}

function open(url: URL, options: RequestOptions): ClientRequest {
  return (url.protocol === 'https:' ? requestHttps : requestHttp)(url, options);
}

function responseTo(request: ClientRequest): Promise<IncomingMessage> {
  return new Promise((resolve, reject) =>
    request.on('response', resolve).on('error', reject).end(),
  );
}

function refusal(status: number | undefined): Error {
  return new Error(
    `which refused the request with status ${status}. Check its address and password, or name the site in NO_PROXY`,
  );
}
