import { defineTexts } from '../i18n/app-catalog.ts';

export const cliTexts = defineTexts({
  help: {
    en: `Tumbler, an offline two-factor authenticator.

Usage: tumbler serve [--port NUMBER]

  serve           Serve the app to this computer alone.
  --port NUMBER   The port; otherwise PORT, or 6238. 0 takes any free one.
                  Browsers keep a separate vault for each port.
  -h, --help      Show this help.
  -v, --version   Show the version.`,
    fr: `Tumbler, un authentificateur à deux facteurs hors ligne.

Utilisation : tumbler serve [--port NUMÉRO]

  serve           Servir l’application à cet ordinateur seulement.
  --port NUMÉRO   Le port ; sinon PORT, ou 6238. 0 choisit un port libre.
                  Les navigateurs gardent un coffre distinct par port.
  -h, --help      Afficher cette aide.
  -v, --version   Afficher la version.`,
  },
  usageHint: {
    en: 'Run “tumbler --help” for usage.',
    fr: 'Lancez « tumbler --help » pour afficher l’aide.',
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
