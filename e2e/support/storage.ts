/** Every value in the vault's database, as the page reads it. */
export const readDatabase = (page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const found = {};
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      for (const storeName of database.objectStoreNames) {
        const store = () => database.transaction(storeName).objectStore(storeName);
        found[`${name}/${storeName}`] = [
          await result(store().getAllKeys()),
          await result(store().getAll()),
        ];
      }
      database.close();
    }
    return JSON.stringify(found, (_, value) => {
      if (value instanceof CryptoKey) return 'CryptoKey';
      return value instanceof Uint8Array ? new TextDecoder('latin1').decode(value) : value;
    });
  });

/** All that the origin stores, as one text. */
export async function readAllStorage(page) {
  const rest = await page.evaluate(async () => {
    const parts = [
      JSON.stringify([{ ...localStorage }, { ...sessionStorage }, history.state]),
      document.cookie,
      location.href,
    ];
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const request of await cache.keys())
        parts.push(request.url, await (await cache.match(request)).text());
    }
    for await (const name of (await navigator.storage.getDirectory()).keys())
      parts.push(`file:${name}`);
    return parts.join('\n');
  });
  return `${await readDatabase(page)}\n${rest}`;
}

/** Flips one bit in the first account's record. */
export const damageOneRecord = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('tumbler').onsuccess = ({ target: { result: database } }) => {
          const transaction = database.transaction('records', 'readwrite');
          transaction.objectStore('records').getAll().onsuccess = ({ target }) => {
            const record = target.result.find(({ id }) => /^[0-9a-f]{32}$/.test(id));
            record.data[100] ^= 1;
            target.source.put(record);
          };
          transaction.oncomplete = () => resolve(database.close());
        };
      }),
  );

/** Erases all that the site stores, as a browser may, and opens the app again. */
export async function wipeOrigin(page, site) {
  const devtools = await page.context().newCDPSession(page);
  await page.goto('about:blank');
  await devtools.send('Storage.clearDataForOrigin', {
    origin: new URL(site.url).origin,
    storageTypes: 'all',
  });
  await page.goto('./');
}
