import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { createVault } from '../e2e/support/app.ts';
import { buildSiteIn, releasedCheckout } from '../e2e/support/builds.ts';
import { importLinks } from '../e2e/support/realistic-accounts.ts';
import { type Site, startSite } from '../e2e/support/site.ts';
import { sideEffects } from '../scripts/plugins/side-effects.ts';
import { launchOptions } from '../scripts/support/browser.ts';
import { SITE_FOLDER } from '../scripts/support/site-folder.ts';
import { makeLinks } from './accounts.ts';

const COMMITS = { first: '187206f', second: '0404f62' };

/** The working tree, or the commit of an earlier release. */
export type Release = 'today' | keyof typeof COMMITS;

/** One browser with a profile on disk, and the sites that the suites measure in it. */
export class Stage {
  readonly #folder: string;
  readonly #context: BrowserContext;
  readonly #sites = new Map<string | number, Site>();
  readonly #checkouts = new Map<Release, ReturnType<typeof releasedCheckout>>();
  readonly #builtSites = new Map<Release, string>();

  private constructor(folder: string, context: BrowserContext) {
    this.#folder = folder;
    this.#context = context;
  }

  static async open(): Promise<Stage> {
    const folder = mkdtempSync(join(tmpdir(), 'tumbler-bench-'));
    const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
      ...launchOptions(),
      locale: 'en-US',
      viewport: { width: 360, height: 740 },
    });
    context.setDefaultTimeout(120_000);
    const probes = buildSync({ entryPoints: ['bench/probes.ts'], bundle: true, write: false });
    await context.addInitScript({ content: probes.outputFiles[0]?.text });
    return new Stage(folder, context);
  }

  get browserVersion(): string | undefined {
    return this.#context.browser()?.version();
  }

  /** An earlier release gets its commit's files, with today's packages. That needs the git history. */
  #rootOf(release: Release): string {
    if (release === 'today') return '.';
    const checkout = this.#checkouts.get(release) ?? releasedCheckout(COMMITS[release]);
    this.#checkouts.set(release, checkout);
    return checkout.root;
  }

  /** The folder of a release's built site. */
  siteFolder(release: Release): string {
    if (release === 'today') return SITE_FOLDER;
    const folder = this.#builtSites.get(release) ?? buildSiteIn(this.#rootOf(release));
    this.#builtSites.set(release, folder);
    return folder;
  }

  /** The app at a new origin, which has no vault yet. */
  async serve(release: Release): Promise<Site> {
    const site = await startSite({ root: this.siteFolder(release) });
    this.#sites.set(site.url, site);
    return site;
  }

  /** The app, at an origin whose vault holds this many accounts. */
  async app(accounts: number): Promise<Site> {
    const known = this.#sites.get(accounts);
    if (known) return known;
    const site = await this.serve('today');
    this.#sites.set(accounts, site);
    const page = await this.visit(site);
    await createVault(page);
    await importLinks(page, makeLinks(accounts));
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.close();
    return site;
  }

  /** One of the pages in this folder, built for production and served as the app is. */
  async companion(name: 'lab' | 'empty', release: Release = 'today'): Promise<Site> {
    const known = this.#sites.get(`${name} ${release}`);
    if (known) return known;
    const site = await startSite({ root: await this.build(name, release) });
    this.#sites.set(`${name} ${release}`, site);
    return site;
  }

  /** Resolves to the folder that the page was built in. */
  async build(name: 'lab' | 'empty', release: Release = 'today'): Promise<string> {
    const outDir = join(this.#folder, release, name);
    await build({
      root: join(this.#rootOf(release), 'bench', name),
      configFile: false,
      logLevel: 'error',
      plugins: [sideEffects],
      resolve: { tsconfigPaths: true },
      worker: { format: 'es' },
      build: { outDir, assetsInlineLimit: 0 },
    });
    return outDir;
  }

  async visit(site: Site): Promise<Page> {
    const page = await this.#context.newPage();
    page.on('pageerror', console.error);
    await page.goto(site.url);
    return page;
  }

  /** The page that holds the app's modules beside their peers. */
  async lab(release: Release = 'today'): Promise<Page> {
    const page = await this.visit(await this.companion('lab', release));
    await page.waitForFunction(() => window.lab);
    return page;
  }

  async closePages(): Promise<void> {
    // The browser would end with its first page.
    for (const page of this.#context.pages().slice(1)) await page.close();
  }

  async close(): Promise<void> {
    await this.#context.close();
    for (const site of this.#sites.values()) await site.stop();
    for (const { remove } of this.#checkouts.values()) remove();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
