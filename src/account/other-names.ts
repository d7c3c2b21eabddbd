/** By the first words of an account's title, what else people call that service. All in lower case. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'amazon web services': 'aws',
    apple: 'icloud',
    atlassian: 'jira confluence trello',
    aws: 'amazon web services',
    azure: 'microsoft entra',
    'battle net': 'blizzard',
    blizzard: 'battle.net',
    chatgpt: 'openai',
    ea: 'electronic arts origin',
    'electronic arts': 'origin',
    'epic games': 'fortnite',
    facebook: 'fb meta',
    gmail: 'google',
    google: 'gmail youtube gcp',
    instagram: 'ig',
    intuit: 'quickbooks turbotax',
    meta: 'facebook',
    microsoft: 'ms outlook hotmail office 365 azure xbox',
    mozilla: 'firefox',
    firefox: 'mozilla',
    openai: 'chatgpt',
    outlook: 'microsoft hotmail',
    playstation: 'psn sony',
    proton: 'protonmail protonvpn',
    sony: 'playstation psn',
    twitter: 'x',
    'x com': 'twitter',
    x: 'twitter',
  }),
);

/** The other names of the service with this folded title, with spaces between; often empty. */
export function otherNamesOf(title: string): string {
  const words = title.split(/[^a-z0-9]+/, 3);
  for (let count = words.length; count > 0; count--) {
    const start = words.slice(0, count).join(' ');
    const names = OTHER_NAMES.get(start);
    // "X-Plane" is not X.
    if (names && (start.length > 1 || start === title)) return names;
  }
  return '';
}
