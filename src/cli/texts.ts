import { defineTexts } from '../i18n/app-catalog.ts';

export const cliTexts = defineTexts({
  help: {
    en: `Tumbler, an offline two-factor authenticator.

Usage: tumbler serve [--port NUMBER]
       tumbler read FILE|- [--json] [--at UNIX_SECONDS]

  serve           Serve the app to this computer alone.
  --port NUMBER   The port; otherwise PORT, or 6238. 0 takes any free one.
                  Browsers keep a separate vault for each port.

  read            Print the codes in another authenticator's export or a list
                  of links; - is standard input. A password is asked for, or
                  taken from TUMBLER_PASSWORD.
  --json          Print JSON, secrets included.
  --at SECONDS    Make the codes for this Unix time.

  -h, --help      Show this help.
  -v, --version   Show the version.`,
    fr: `Tumbler, un authentificateur à deux facteurs hors ligne.

Utilisation : tumbler serve [--port NUMÉRO]
              tumbler read FICHIER|- [--json] [--at SECONDES_UNIX]

  serve           Servir l’application à cet ordinateur seulement.
  --port NUMÉRO   Le port ; sinon PORT, ou 6238. 0 choisit un port libre.
                  Les navigateurs gardent un coffre distinct par port.

  read            Afficher les codes de l’export d’un autre authentificateur ou
                  d’une liste de liens ; - désigne l’entrée standard. Le mot de
                  passe est demandé, ou lu dans TUMBLER_PASSWORD.
  --json          Afficher du JSON, secrets compris.
  --at SECONDES   Calculer les codes pour cette heure Unix.

  -h, --help      Afficher cette aide.
  -v, --version   Afficher la version.`,
  },
  usageHint: {
    en: 'Run “tumbler --help” for usage.',
    fr: 'Lancez « tumbler --help » pour afficher l’aide.',
  },
  passwordPrompt: { en: 'Password: ', fr: 'Mot de passe : ' },
  opening: { en: 'Opening… (Ctrl+C cancels)', fr: 'Ouverture… (Ctrl+C pour annuler)' },
  codeColumn: { en: 'Code', fr: 'Code' },
  validColumn: { en: 'Valid', fr: 'Validité' },
  issuerColumn: { en: 'Issuer', fr: 'Émetteur' },
  nameColumn: { en: 'Name', fr: 'Nom' },
  secondsLeft: { en: '{{seconds}} s', fr: '{{seconds}} s' },
  atCounter: { en: 'counter {{counter}}', fr: 'compteur {{counter}}' },
  needsPin: { en: 'needs its PIN', fr: 'code PIN requis' },
  trashed: { en: '(in the trash)', fr: '(dans la corbeille)' },
  skipped: { en: 'Skipped “{{label}}”: {{reason}}', fr: '« {{label}} » ignoré : {{reason}}' },
  missingParts: {
    en: 'This Google Authenticator export has {{total}} parts. Missing: {{missing}}. Put the links of all parts in one file.',
    fr: 'Cet export de Google Authenticator compte {{total}} parties. Il manque : {{missing}}. Réunissez les liens de toutes les parties dans un fichier.',
  },
  foreignHost: {
    en: 'Tumbler answers only at localhost. Use the address that it printed when it started.',
    fr: 'Tumbler ne répond que sur localhost. Utilisez l’adresse affichée à son démarrage.',
  },
  serving: {
    en: 'Tumbler is running at {{url}} (Ctrl+C stops it)',
    fr: 'Tumbler est disponible sur {{url}} (Ctrl+C pour l’arrêter)',
  },
});
