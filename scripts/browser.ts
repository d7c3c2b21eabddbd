import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const QUIET_NETWORK = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The browsers on this computer, best first: those on PATH, then Playwright's own. */
function installedBrowsers(): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => resolve(folder, command)));
  return [...onPath, chromium.executablePath()].filter(isExecutable);
}

/** How to start the test browser. Pass the result to `test.use({ launchOptions })`. */
export function launchOptions(extraArgs: string[] = []): LaunchOptions {
  return {
    executablePath: process.env.TUMBLER_BROWSER || installedBrowsers()[0],
    args: [...QUIET_NETWORK, ...extraArgs],
  };
}

export async function provideBrowser(): Promise<void> {
  process.env.TUMBLER_BROWSER ||= installedBrowsers()[0];
}
