import { defineErrors } from '../i18n/app-catalog.ts';

export const cliErrors = defineErrors('cli', {
  invalid_port: {
    en: '“{{port}}” is not a port. Set PORT to a whole number from 0 to 65535.',
    fr: '« {{port}} » n’est pas un port. Donnez à PORT un nombre entier de 0 à 65535.',
  },
  port_busy: {
    en: 'Port {{port}} is already in use. If Tumbler is running there, open http://localhost:{{port}}/. Otherwise stop the other program, or set PORT to another number: each port has its own vault.',
    fr: 'Le port {{port}} est déjà utilisé. Si Tumbler y tourne, ouvrez http://localhost:{{port}}/. Sinon, arrêtez l’autre programme ou donnez à PORT un autre numéro : chaque port a son propre coffre.',
  },
  port_forbidden: {
    en: 'This user may not open port {{port}}. Set PORT to a number above 1023.',
    fr: 'Cet utilisateur ne peut pas ouvrir le port {{port}}. Donnez à PORT un numéro supérieur à 1023.',
  },
});
