import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { expect } from '@playwright/test';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { freePort, running, serverFolder } from './servers.ts';
import { NOTED_FAULTS } from './watched-site.ts';

const SIZE = { width: 420, height: 780 };
/** The name that `startTlsProxy` gives a site, so that its storage counts as a backup. */
const NAMED_SITE = 'tumbler.test';

/** Elements are named by XPath. An action fails at once when its element is absent. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  rightClick(xpath: string): Promise<unknown>;
  type(xpath: string, text: string): Promise<unknown>;
  choose(xpath: string, path: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
}

/** A browser with a fresh profile and one tab. */
export interface Engine extends Tab, AsyncDisposable {
  /** Errors on the console, uncaught ones, and breaches of the policy. WebKit needs a watched site. */
  faults(): Promise<string[]>;
}

export async function launchFirefox(options = {}): Promise<{ browser: Browser } & AsyncDisposable> {
  // As root, Firefox refuses to start if one of these belongs to another user, as HOME does in a container.
  const { XDG_RUNTIME_DIR, XAUTHORITY, ...inherited } = process.env;
  const home = serverFolder();
  const browser = await puppeteer.launch({
    env: { ...inherited, HOME: home.root },
    browser: 'firefox',
    executablePath: '/usr/bin/firefox-esr',
    acceptInsecureCerts: true,
    ...options,
    extraPrefsFirefox: {
      'network.dns.localDomains': NAMED_SITE,
      'network.proxy.type': 0,
      ...options.extraPrefsFirefox,
    },
  });
  return {
    browser,
    async [Symbol.asyncDispose]() {
      await browser.close();
      home[Symbol.dispose]();
    },
  };
}

export function firefoxTab(page: Page): Tab {
  const find = (xpath) => page.$(`xpath/${xpath}`);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: async (xpath) => (await find(xpath)).click(),
    rightClick: async (xpath) => (await find(xpath)).click({ button: 'right' }),
    type: async (xpath, text) => (await find(xpath)).type(text),
    choose: async (xpath, path) => (await find(xpath)).uploadFile(path),
    screenshot: () => page.screenshot(),
  };
}

async function firefox(webAssembly = true): Promise<Engine> {
  const launched = await launchFirefox({
    extraPrefsFirefox: { 'javascript.options.wasm': webAssembly },
    defaultViewport: SIZE,
  });
  const page = await launched.browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  // Firefox tells a driver of a breach only through the page's event.
  await page.evaluateOnNewDocument(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      console.error(`${violatedDirective} blocked ${blockedURI}`),
    ),
  );
  return {
    ...firefoxTab(page),
    faults: async () => faults,
    [Symbol.asyncDispose]: launched[Symbol.asyncDispose],
  };
}

/** WebKit has no setting that leads a name to this computer, so a proxy does, for that name alone. */
async function startTunnel(): Promise<Server> {
  const tunnel = createServer().on('connect', ({ url }, socket) => {
    const [name, port] = url.split(':');
    if (name !== NAMED_SITE) return socket.destroy();
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const site = connect({ port, host: '127.0.0.1', noDelay: true });
    pipeline(socket, site, socket, () => socket.destroy());
  });
  await once(tunnel.listen(0, '127.0.0.1'), 'listening');
  return tunnel;
}

/** By plain WebDriver, in a window on a virtual screen. */
async function webkit(webAssembly = true): Promise<Engine> {
  const port = await freePort();
  const home = serverFolder();
  const tunnel = await startTunnel();
  const env = {
    ...process.env,
    HOME: home.root,
    LANG: 'C.UTF-8',
    JSC_useWasm: String(webAssembly),
    GIO_USE_PROXY_RESOLVER: 'environment',
    https_proxy: `http://127.0.0.1:${tunnel.address().port}`,
  };
  // The port is also a screen number that no other test has.
  const driver = running(
    [['xvfb-run', '-a', `--server-num=${port}`, 'WebKitWebDriver', `--port=${port}`]],
    {
      env,
      stdio: 'ignore',
    },
  );
  let base = `http://127.0.0.1:${port}`;
  async function send(method, path, body) {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  const post = (path, body = {}) => send('POST', path, body);
  const element = (value) => post('/element', { using: 'xpath', value });
  const find = async (xpath) => `/element/${Object.values(await element(xpath))[0]}`;
  const type = async (xpath, text) => post(`${await find(xpath)}/value`, { text });

  await expect(() => send('GET', '/status')).toPass({ timeout: 20_000 });
  const capabilities = { alwaysMatch: { acceptInsecureCerts: true } };
  base += `/session/${(await post('/session', { capabilities })).sessionId}`;
  await post('/window/rect', SIZE);
  const evaluate = (expression) =>
    post('/execute/sync', { script: `return ${expression}`, args: [] });
  return {
    faults: () => evaluate(NOTED_FAULTS),
    goto: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    evaluate,
    click: async (xpath) => post(`${await find(xpath)}/click`),
    async rightClick(xpath) {
      const actions = [
        { type: 'pointerMove', origin: await element(xpath), x: 0, y: 0 },
        { type: 'pointerDown', button: 2 },
        { type: 'pointerUp', button: 2 },
      ];
      await post('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    type,
    choose: type,
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    async [Symbol.asyncDispose]() {
      await send('DELETE', '').finally(() => driver[Symbol.asyncDispose]());
      tunnel.close();
      home[Symbol.dispose]();
    },
  };
}

export const ENGINES = { Firefox: firefox, WebKitGTK: webkit };
