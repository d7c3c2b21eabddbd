// The least that makes a page start offline.
async function store() {
  const page = await (await fetch('./')).text();
  await (await caches.open('empty')).addAll(['./', ...page.match(/assets\/[^"]+/g)]);
}

self.addEventListener('install', (event) => event.waitUntil(store()));
self.addEventListener('fetch', (event) =>
  event.respondWith(caches.match(event.request).then((found) => found ?? fetch(event.request))),
);
