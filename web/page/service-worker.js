// Keeps the whole site for use offline. The build defines SITE, so any change to a file changes
// this script, which is how browsers learn of a new version.
/* global SITE */

/** @type {{ version: string, files: string[] }} */
// @ts-expect-error Defined by the build.
const { version, files } = SITE;
/** A service worker's types clash with the DOM's, which the rest of the page needs. @type {any} */
const worker = self;

// Copies of the site under other paths of this origin keep their own caches.
const prefix = `luach ${worker.registration.scope} `;
const cacheName = prefix + version;

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(files.map((file) => new Request(file, { cache: 'reload' })));
  await worker.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
  }
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const url = new URL(request.url);
  if (url.pathname.endsWith('/')) url.pathname += 'index.html';
  const cached = await caches.match(url, { cacheName, ignoreSearch: true });
  // Browsers refuse a redirected response for a page, and some hosts redirect index.html.
  return cached ? new Response(cached.body, cached) : fetch(request);
}

worker.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
worker.onactivate = (/** @type {any} */ event) => event.waitUntil(activate());
worker.onfetch = (/** @type {any} */ event) => event.respondWith(respond(event.request));
