/**
 * A service worker. Where there is no signal, it opens the page from the copy that a sector's phone has made.
 * It never touches the API, so it holds no orders.
 */

const PATIENCE_MS = 8000;

/** @param {Request} request */
async function freshOrKept(request) {
  const kept = await caches.match(request.url.split("#")[0]);
  if (!kept) return fetch(request);
  if (request.url.includes("/page/v/")) return kept; // it never changes
  const fresh = await fetch(request, { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => undefined);
  return fresh && fresh.status < 500 ? fresh : kept;
}

addEventListener("fetch", (/** @type {any} */ event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin === location.origin && (pathname === "/" || pathname.startsWith("/page/")))
    event.respondWith(freshOrKept(event.request));
});
