import { hash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';

const HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    // Monaco writes its theme into style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "worker-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const sameSecret = (given: unknown, secret: string) =>
  typeof given === 'string' &&
  timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'));

/** Lets in only the page that was opened with this launch's secret, which it then holds as a cookie. */
export function guard(secret: string): RequestHandler {
  return (request, response, next) => {
    const host = `127.0.0.1:${request.socket.localPort}`;
    // Cookies are shared between ports, so two workspaces open at once need two names.
    const cookie = `duiyi-${request.socket.localPort}`;
    const refuse = (status: number, why: string) => void response.status(status).type('text').send(why);
    const { origin, cookie: cookies = '' } = request.headers;
    response.set(HEADERS);

    if (request.headers.host !== host) return refuse(403, 'Wrong Host.');
    if (origin !== undefined && origin !== `http://${host}`) return refuse(403, 'Wrong Origin.');
    if (sameSecret(request.query.secret, secret)) {
      response.cookie(cookie, secret, { httpOnly: true, sameSite: 'strict' });
    } else if (!sameSecret(new RegExp(`(?:^|; )${cookie}=([^;]*)`).exec(cookies)?.[1], secret)) {
      return refuse(401, 'Open Duiyi at the address that it printed when it started.');
    }
    next();
  };
}
