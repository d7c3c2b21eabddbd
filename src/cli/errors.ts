import { defineErrors } from '../i18n/app-catalog.ts';

export const usageErrors = defineErrors('usage', {
  missing_command: {
    en: 'Name a command, as in “tumbler serve”.',
    fr: 'Indiquez une commande, comme « tumbler serve ».',
    de: 'Gib einen Befehl an, etwa „tumbler serve“.',
    es: 'Indica un comando, como «tumbler serve».',
  },
  unknown_argument: {
    en: 'Tumbler does not understand “{{argument}}” here.',
    fr: 'Tumbler ne comprend pas « {{argument}} » ici.',
    de: 'Tumbler versteht „{{argument}}“ hier nicht.',
    es: 'Tumbler no entiende «{{argument}}» aquí.',
  },
  missing_value: {
    en: '{{option}} needs a value.',
    fr: '{{option}} attend une valeur.',
    de: '{{option}} braucht einen Wert.',
    es: '{{option}} necesita un valor.',
  },
  unwanted_value: {
    en: '{{option}} takes no value.',
    fr: '{{option}} n’attend pas de valeur.',
    de: '{{option}} nimmt keinen Wert an.',
    es: '{{option}} no admite ningún valor.',
  },
  missing_file: {
    en: 'Name the file to read, or “-” for standard input.',
    fr: 'Indiquez le fichier à lire, ou « - » pour l’entrée standard.',
    de: 'Gib die zu lesende Datei an oder „-“ für die Standardeingabe.',
    es: 'Indica el archivo que leer, o «-» para la entrada estándar.',
  },
  invalid_time: {
    en: '“{{time}}” is not a Unix time. Give --at whole seconds since 1970, such as 1700000000.',
    fr: '« {{time}} » n’est pas une heure Unix. Donnez à --at des secondes entières depuis 1970, comme 1700000000.',
    de: '„{{time}}“ ist keine Unix-Zeit. Gib für --at ganze Sekunden seit 1970 an, etwa 1700000000.',
    es: '«{{time}}» no es una hora Unix. Indica en --at segundos enteros desde 1970, como 1700000000.',
  },
  invalid_port: {
    en: '“{{port}}” is not a port. Give --port or PORT a whole number from 0 to 65535.',
    fr: '« {{port}} » n’est pas un port. Donnez à --port ou à PORT un nombre entier de 0 à 65535.',
    de: '„{{port}}“ ist kein Port. Gib für --port oder PORT eine ganze Zahl von 0 bis 65535 an.',
    es: '«{{port}}» no es un puerto. Indica en --port o PORT un entero de 0 a 65535.',
  },
});

export const isUsageError = ({ key }: { key: string }): boolean => key.startsWith('usage.');

export const cliErrors = defineErrors('cli', {
  file_missing: {
    en: 'There is no file at “{{path}}”. Check its name and folder.',
    fr: 'Il n’y a pas de fichier « {{path}} ». Vérifiez son nom et son dossier.',
    de: 'Unter „{{path}}“ gibt es keine Datei. Prüfe Name und Ordner.',
    es: 'No hay ningún archivo en «{{path}}». Revisa el nombre y la carpeta.',
  },
  file_unreadable: {
    en: '“{{path}}” cannot be read ({{code}}). Check that it is a file, and that you may read it.',
    fr: 'Impossible de lire « {{path}} » ({{code}}). Vérifiez qu’il s’agit d’un fichier et que vous pouvez le lire.',
    de: '„{{path}}“ ist nicht lesbar ({{code}}). Prüfe, ob es eine Datei ist und du sie lesen darfst.',
    es: 'No se puede leer «{{path}}» ({{code}}). Comprueba que es un archivo y que tienes permiso para leerlo.',
  },
  link_as_file: {
    en: 'That is a link, not a file. Run “tumbler read -” and give the link on standard input.',
    fr: 'Ceci est un lien, pas un fichier. Lancez « tumbler read - » et donnez le lien sur l’entrée standard.',
    de: 'Das ist ein Link, keine Datei. Führe „tumbler read -“ aus und übergib den Link per Standardeingabe.',
    es: 'Eso es un enlace, no un archivo. Ejecuta «tumbler read -» y pasa el enlace por la entrada estándar.',
  },
  picture: {
    en: 'This is a picture, and the command reads no QR codes. Run “tumbler serve” and choose the picture in the app.',
    fr: 'Ceci est une image, et la commande ne lit pas les codes QR. Lancez « tumbler serve » et choisissez l’image dans l’application.',
    de: 'Das ist ein Bild, und der Befehl liest keine QR-Codes. Führe „tumbler serve“ aus und wähle das Bild in der App.',
    es: 'Esto es una imagen, y el comando no lee códigos QR. Ejecuta «tumbler serve» y elige la imagen en la app.',
  },
  no_terminal: {
    en: 'This file is encrypted, and there is no terminal on which to ask for its password. Put the password in TUMBLER_PASSWORD.',
    fr: 'Ce fichier est chiffré, et aucun terminal ne permet d’en demander le mot de passe. Placez-le dans TUMBLER_PASSWORD.',
    de: 'Diese Datei ist verschlüsselt, und es gibt kein Terminal für die Passwortabfrage. Setze das Passwort in TUMBLER_PASSWORD.',
    es: 'Este archivo está cifrado y no hay un terminal donde pedir su contraseña. Ponla en TUMBLER_PASSWORD.',
  },
  no_password: {
    en: 'No password was given, so the file was not opened.',
    fr: 'Aucun mot de passe n’a été saisi : le fichier n’a pas été ouvert.',
    de: 'Ohne Passwort wurde die Datei nicht geöffnet.',
    es: 'No se indicó ninguna contraseña, así que el archivo no se abrió.',
  },
  nothing_read: {
    en: 'No account in this file could be read.',
    fr: 'Aucun compte de ce fichier n’a pu être lu.',
    de: 'Kein Konto in dieser Datei war lesbar.',
    es: 'No se pudo leer ninguna cuenta de este archivo.',
  },
  port_busy: {
    en: 'Port {{port}} is already in use. If Tumbler is running there, open http://localhost:{{port}}/. Otherwise stop the other program, or give --port or PORT another number: each port has its own vault.',
    fr: 'Le port {{port}} est déjà utilisé. Si Tumbler y tourne, ouvrez http://localhost:{{port}}/. Sinon, arrêtez l’autre programme ou donnez à --port ou à PORT un autre numéro : chaque port a son propre coffre.',
    de: 'Port {{port}} ist schon belegt. Läuft dort Tumbler, öffne http://localhost:{{port}}/. Beende sonst das andere Programm oder gib für --port oder PORT eine andere Nummer an: Jeder Port hat seinen eigenen Tresor.',
    es: 'El puerto {{port}} ya está en uso. Si Tumbler se ejecuta ahí, abre http://localhost:{{port}}/. Si no, detén el otro programa o indica otro número en --port o PORT: cada puerto tiene su propia bóveda.',
  },
  port_forbidden: {
    en: 'This user may not open port {{port}}. Give --port or PORT a number above 1023.',
    fr: 'Cet utilisateur ne peut pas ouvrir le port {{port}}. Donnez à --port ou à PORT un numéro supérieur à 1023.',
    de: 'Dieser Benutzer darf Port {{port}} nicht öffnen. Gib für --port oder PORT eine Nummer über 1023 an.',
    es: 'Este usuario no puede abrir el puerto {{port}}. Indica en --port o PORT un número mayor que 1023.',
  },
  site_missing: {
    en: 'The app’s files are not in {{folder}}. Install Tumbler again, or run “npm run build” in its source folder.',
    fr: 'Les fichiers de l’application ne sont pas dans {{folder}}. Réinstallez Tumbler, ou lancez « npm run build » dans son dossier source.',
    de: 'Die Dateien der App liegen nicht in {{folder}}. Installiere Tumbler neu oder führe im Quellordner „npm run build“ aus.',
    es: 'Los archivos de la app no están en {{folder}}. Reinstala Tumbler o ejecuta «npm run build» en su carpeta de código fuente.',
  },
});
