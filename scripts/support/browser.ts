import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';
import { installPackagedBrowser } from './packaged-browser.ts';
import { runTool } from './tools.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const QUIET_NETWORK = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

// Chromium's address bar is itself a page, which costs each new window a second of processor time.
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];

// Chromium heeds only the last `--disable-features`, so Playwright's own are named again.
const OFF_IN_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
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
    args: [
      ...QUIET_NETWORK,
      `--disable-features=${[...OFF_IN_PLAYWRIGHT, ...ADDRESS_BAR]}`,
      ...extraArgs,
    ],
  };
}

/** Gets a browser for a computer that has none, and returns the environment that it needs. */
function fetchBrowser(): NodeJS.ProcessEnv {
  if (process.platform === 'linux' && process.arch === 'x64') return installPackagedBrowser();
  if (runTool('playwright', ['install', 'chromium'])) {
    return { TUMBLER_BROWSER: chromium.executablePath() };
  }
  throw new Error('No browser was found. Set TUMBLER_BROWSER to the path of Chrome or Chromium.');
}

/** Settles TUMBLER_BROWSER for this process and those it starts. */
export function provideBrowser(): void {
  const found = launchOptions().executablePath;
  if (found && !isExecutable(found)) {
    throw new Error(`TUMBLER_BROWSER is ${found}, which is not the path of a program.`);
  }
  Object.assign(process.env, found ? { TUMBLER_BROWSER: found } : fetchBrowser());
  console.log(`Browser: ${process.env.TUMBLER_BROWSER}`);
}
