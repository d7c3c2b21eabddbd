import { defineErrors } from '../../i18n/app-catalog.ts';

export const steamErrors = defineErrors('steam', {
  encrypted: {
    en: 'This looks like an encrypted Steam maFile, which Tumbler cannot open. Remove the encryption in Steam Desktop Authenticator or steamguard-cli, then choose the .maFile again.',
    fr: 'Ce fichier ressemble à un maFile Steam chiffré, que Tumbler ne sait pas ouvrir. Retirez le chiffrement dans Steam Desktop Authenticator ou steamguard-cli, puis choisissez de nouveau le .maFile.',
    de: 'Das scheint eine verschlüsselte Steam-maFile zu sein, die Tumbler nicht öffnen kann. Entferne die Verschlüsselung in Steam Desktop Authenticator oder steamguard-cli und wähle die .maFile erneut.',
    es: 'Parece un maFile de Steam cifrado, que Tumbler no puede abrir. Quita el cifrado en Steam Desktop Authenticator o steamguard-cli y vuelve a elegir el .maFile.',
  },
  manifest: {
    en: 'This manifest only lists your Steam accounts. Choose the .maFile files beside it; if they are encrypted, first remove the encryption in Steam Desktop Authenticator or steamguard-cli.',
    fr: 'Ce manifeste ne fait que lister vos comptes Steam. Choisissez les fichiers .maFile du même dossier ; s’ils sont chiffrés, retirez d’abord le chiffrement dans Steam Desktop Authenticator ou steamguard-cli.',
    de: 'Dieses Manifest listet deine Steam-Konten nur auf. Wähle die .maFile-Dateien daneben; sind sie verschlüsselt, entferne zuerst die Verschlüsselung in Steam Desktop Authenticator oder steamguard-cli.',
    es: 'Este manifiesto solo enumera tus cuentas de Steam. Elige los archivos .maFile que lo acompañan; si están cifrados, quita antes el cifrado en Steam Desktop Authenticator o steamguard-cli.',
  },
});
