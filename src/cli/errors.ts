import { defineErrors } from '../i18n/app-catalog.ts';

export const usageErrors = defineErrors('usage', {
  missing_command: {
    en: 'Name a command, as in “tumbler serve”.',
    fr: 'Indiquez une commande, comme « tumbler serve ».',
  },
  unknown_argument: {
    en: 'Tumbler does not understand “{{argument}}” here.',
    fr: 'Tumbler ne comprend pas « {{argument}} » ici.',
  },
  missing_value: {
    en: '{{option}} needs a value.',
    fr: '{{option}} attend une valeur.',
  },
  invalid_port: {
    en: '“{{port}}” is not a port. Give --port or PORT a whole number from 0 to 65535.',
    fr: '« {{port}} » n’est pas un port. Donnez à --port ou à PORT un nombre entier de 0 à 65535.',
  },
});

export const isUsageError = ({ key }: { key: string }): boolean => key.startsWith('usage.');

export const cliErrors = defineErrors('cli', {
  port_busy: {
    en: 'Port {{port}} is already in use. If Tumbler is running there, open http://localhost:{{port}}/. Otherwise stop the other program, or give --port or PORT another number: each port has its own vault.',
    fr: 'Le port {{port}} est déjà utilisé. Si Tumbler y tourne, ouvrez http://localhost:{{port}}/. Sinon, arrêtez l’autre programme ou donnez à --port ou à PORT un autre numéro : chaque port a son propre coffre.',
  },
  port_forbidden: {
    en: 'This user may not open port {{port}}. Give --port or PORT a number above 1023.',
    fr: 'Cet utilisateur ne peut pas ouvrir le port {{port}}. Donnez à --port ou à PORT un numéro supérieur à 1023.',
  },
  site_missing: {
    en: 'The app’s files are not in {{folder}}. Install Tumbler again, or run “npm run build” in its source folder.',
    fr: 'Les fichiers de l’application ne sont pas dans {{folder}}. Réinstallez Tumbler, ou lancez « npm run build » dans son dossier source.',
  },
});
