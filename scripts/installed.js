import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} file */
function readPackages(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8')).packages;
  } catch {
    return undefined;
  }
}

/**
 * Whether the project's node_modules holds what its lock file asks for.
 * @param {string} project
 * @returns {boolean}
 */
export function isInstalled(project) {
  const wanted = readPackages(join(project, 'package-lock.json'));
  // npm writes this record last, so an interrupted install has none.
  const present = readPackages(join(project, 'node_modules', '.package-lock.json'));
  if (!wanted || !present) return false;
  return Object.entries(wanted).every(([path, { version, optional }]) => {
    if (path === '' || (optional && !present[path])) return true;
    return present[path]?.version === version && existsSync(join(project, path));
  });
}
