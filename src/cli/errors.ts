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
  unwanted_value: {
    en: '{{option}} takes no value.',
    fr: '{{option}} n’attend pas de valeur.',
  },
  missing_file: {
    en: 'Name the file to read, or “-” for standard input.',
    fr: 'Indiquez le fichier à lire, ou « - » pour l’entrée standard.',
  },
  invalid_time: {
    en: '“{{time}}” is not a Unix time. Give --at whole seconds since 1970, such as 1700000000.',
    fr: '« {{time}} » n’est pas une heure Unix. Donnez à --at des secondes entières depuis 1970, comme 1700000000.',
  },
  invalid_port: {
    en: '“{{port}}” is not a port. Give --port or PORT a whole number from 0 to 65535.',
    fr: '« {{port}} » n’est pas un port. Donnez à --port ou à PORT un nombre entier de 0 à 65535.',
  },
});

export const isUsageError = ({ key }: { key: string }): boolean => key.startsWith('usage.');

export const cliErrors = defineErrors('cli', {
  file_missing: {
    en: 'There is no file at “{{path}}”. Check its name and folder.',
    fr: 'Il n’y a pas de fichier « {{path}} ». Vérifiez son nom et son dossier.',
  },
  file_unreadable: {
    en: '“{{path}}” cannot be read ({{code}}). Check that it is a file, and that you may read it.',
    fr: 'Impossible de lire « {{path}} » ({{code}}). Vérifiez qu’il s’agit d’un fichier et que vous pouvez le lire.',
  },
  link_as_file: {
    en: 'That is a link, not a file. Run “tumbler read -” and give the link on standard input.',
    fr: 'Ceci est un lien, pas un fichier. Lancez « tumbler read - » et donnez le lien sur l’entrée standard.',
  },
  picture: {
    en: 'This is a picture, and the command reads no QR codes. Run “tumbler serve” and choose the picture in the app.',
    fr: 'Ceci est une image, et la commande ne lit pas les codes QR. Lancez « tumbler serve » et choisissez l’image dans l’application.',
  },
  no_terminal: {
    en: 'This file is encrypted, and there is no terminal on which to ask for its password. Put the password in TUMBLER_PASSWORD.',
    fr: 'Ce fichier est chiffré, et aucun terminal ne permet d’en demander le mot de passe. Placez-le dans TUMBLER_PASSWORD.',
  },
  no_password: {
    en: 'No password was given, so the file was not opened.',
    fr: 'Aucun mot de passe n’a été saisi : le fichier n’a pas été ouvert.',
  },
  nothing_read: {
    en: 'No account in this file could be read.',
    fr: 'Aucun compte de ce fichier n’a pu être lu.',
  },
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
