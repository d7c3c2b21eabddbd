import { readFile, realpath } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

interface SiteFile {
  path: string;
  body: Uint8Array<ArrayBuffer>;
  contentType: string;
  cacheControl: string;
}

/** The file that a URL path names inside `root`; nothing if it is absent or lies outside. */
export async function readSiteFile(root: string, urlPath: string): Promise<SiteFile | undefined> {
  try {
    // Links are followed before comparing, so that none leads out of the folder.
    const folder = await realpath(root);
    const file = await realpath(join(folder, decodeURIComponent(urlPath) || 'index.html'));
    if (!file.startsWith(folder + sep)) return undefined;
    // Only the build's assets have a hash of their contents in their names.
    const isHashed = file.startsWith(join(folder, 'assets') + sep);
    return {
      path: file,
      body: await readFile(file),
      contentType: CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
      cacheControl: isHashed ? 'public, max-age=31536000, immutable' : 'no-cache',
    };
  } catch {
    return undefined;
  }
}
