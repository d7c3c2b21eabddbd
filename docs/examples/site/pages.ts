import type { TwoFactorSetup, TwoFactorStatus } from 'tumbler-authenticator/otp';

export const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.5 system-ui; }
body { max-width: 26rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
form { display: grid; gap: 0.75rem; margin-block: 1.25rem; }
label { display: grid; }
input, button { font: inherit; min-height: 2.75rem; padding: 0 0.75rem; box-sizing: border-box; }
img { max-width: 100%; }
[role='alert'] { border-inline-start: 4px solid #d33; padding: 0.5rem 0.75rem; background: #d332; }
`;

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

const page = (title: string, body: string, problem = ''): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Example</title>
<style>${STYLE}</style>
<main>
  <h1>${title}</h1>
  ${problem && `<p role="alert">${escapeHtml(problem)}</p>`}
  ${body}
</main>`;

const form = (action: string, button: string, fields = ''): string =>
  `<form method="post" action="${action}">${fields}<button>${button}</button></form>`;

const codeField = (label: string, attributes = 'required'): string =>
  `<label>${label} <input name="code" autocomplete="one-time-code" ${attributes}></label>`;

const CONFIRM_FORM = form('/confirm', 'Confirm', codeField('Code from the new setup'));

export const signInPage = (problem?: string, name = ''): string =>
  page(
    'Sign in',
    `<form method="post" action="/sign-in">
      <label>Name <input name="name" autocomplete="username" value="${escapeHtml(name)}" required></label>
      <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
      ${codeField('Code or backup code, if two-factor is on', '')}
      <button>Sign in</button>
      <button formaction="/sign-up">Create account</button>
    </form>`,
    problem,
  );

function twoFactorForms({ enabled, pending, backupCodesLeft }: TwoFactorStatus): string {
  if (!enabled) {
    return `<p>Two-factor is off.</p>
      ${pending ? CONFIRM_FORM : ''}
      ${form('/enable', pending ? 'Start again' : 'Enable two-factor')}`;
  }
  return `<p>Two-factor is on. Backup codes left: ${backupCodesLeft}.</p>
    ${pending ? CONFIRM_FORM + form('/cancel-reset', 'Cancel the reset') : ''}
    <form method="post" action="/backup-codes">
      ${codeField('To make a change, enter a code or a backup code')}
      <button>Get new backup codes</button>
      <button formaction="/reset">Reset two-factor</button>
      <button formaction="/disable">Disable two-factor</button>
    </form>`;
}

export const accountPage = (name: string, status: TwoFactorStatus, problem?: string): string =>
  page(
    'Your account',
    `<p>Signed in as <bdi>${escapeHtml(name)}</bdi>.</p>
    ${twoFactorForms(status)}
    ${form('/sign-out', 'Sign out')}`,
    problem,
  );

export const setupPage = ({ qrCodeDataURL, secret }: TwoFactorSetup): string =>
  page(
    'Set up your authenticator',
    `<p>Scan this with Tumbler or another authenticator, then enter the code that it shows.</p>
    <img src="${qrCodeDataURL}" alt="Setup QR code">
    <p>Or enter this setup key:<br><code>${secret}</code></p>
    ${CONFIRM_FORM}
    <p><a href="/">Back to your account</a></p>`,
  );

export const backupCodesPage = (codes: string[]): string =>
  page(
    'Your backup codes',
    `<p>Each works once. Keep them somewhere safe: they won’t be shown again.</p>
    <ul>${codes.map((code) => `<li><code>${code}</code></li>`).join('')}</ul>
    <p><a href="/">Back to your account</a></p>`,
  );

export const problemPage = (problem: string): string =>
  page('That didn’t work', '<p><a href="/">Back to the start</a></p>', problem);
