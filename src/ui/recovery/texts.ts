import { defineErrors, defineTexts } from '../../i18n/app-catalog.ts';

export const recoveryTexts = defineTexts({
  title: { en: 'Recovery code', fr: 'Code de récupération' },
  lead: {
    en: 'A recovery code opens your vault if you forget your passphrase. Type your passphrase to make one.',
    fr: 'Un code de récupération ouvre votre coffre si vous oubliez votre phrase secrète. Saisissez votre phrase secrète pour en créer un.',
  },
  continue: { en: 'Continue', fr: 'Continuer' },
  writeDown: {
    en: 'Write this code down or print it, and keep it away from this device. It is shown only now. Keep any earlier code until you have made a new backup: older backups need it.',
    fr: 'Notez ou imprimez ce code, et gardez-le loin de cet appareil. Il n’est affiché que maintenant. Gardez tout code antérieur jusqu’à la prochaine sauvegarde : les anciennes en ont besoin.',
  },
  wroteDown: { en: 'I have kept it', fr: 'Je l’ai mis de côté' },
  typeBack: { en: 'Last two groups of the code', fr: 'Deux derniers groupes du code' },
  typeBackHint: {
    en: 'Read them from your copy. The code works once you have confirmed it.',
    fr: 'Lisez-les sur votre copie. Le code fonctionnera une fois confirmé.',
  },
  confirm: { en: 'Confirm', fr: 'Confirmer' },
  showAgain: { en: 'Show the code again', fr: 'Revoir le code' },
  done: {
    en: 'Recovery code saved. Make a new backup, so that the code opens that too.',
    fr: 'Code de récupération enregistré. Faites une nouvelle sauvegarde, pour que le code l’ouvre aussi.',
  },
  paperTitle: { en: 'Tumbler recovery code', fr: 'Code de récupération Tumbler' },
  paperLead: {
    en: 'Made on {{date}} at {{address}}. It opens the vault there, under “Forgot passphrase?”, and backups made after it, under “Restore”. It holds no accounts itself. Keep it locked away.',
    fr: 'Créé le {{date}} sur {{address}}. Il y ouvre le coffre, via « Phrase secrète oubliée ? », et les sauvegardes ultérieures, via « Restaurer ». Il ne contient lui-même aucun compte. Gardez-le sous clé.',
  },
  forgotTitle: { en: 'Forgot your passphrase?', fr: 'Phrase secrète oubliée ?' },
  forgotLead: {
    en: 'Another way in lets you set a new one.',
    fr: 'Un autre moyen d’accès permet d’en choisir une nouvelle.',
  },
  noOtherWay: {
    en: 'This vault has no recovery code or passkey, so only its passphrase opens it. Look in your password manager before you give up.',
    fr: 'Ce coffre n’a ni code de récupération ni clé d’accès : seule sa phrase secrète l’ouvre. Regardez dans votre gestionnaire de mots de passe avant de renoncer.',
  },
  withCode: { en: 'Use the recovery code', fr: 'Utiliser le code de récupération' },
  withPasskey: { en: 'Use the passkey', fr: 'Utiliser la clé d’accès' },
  setPassphrase: { en: 'Set new passphrase', fr: 'Définir la nouvelle phrase secrète' },
  startOver: { en: 'Start over', fr: 'Repartir de zéro' },
  startOverWarning: {
    en: 'This erases the vault and every account in it from this browser. Download the locked vault first: should the passphrase come back to you, “Restore” opens it.',
    fr: 'Le coffre et tous ses comptes seront effacés de ce navigateur. Téléchargez d’abord le coffre verrouillé : si la phrase secrète vous revient, « Restaurer » l’ouvrira.',
  },
  eraseWord: { en: 'ERASE', fr: 'EFFACER' },
  typeWord: { en: 'Type {{word}} to confirm', fr: 'Saisissez {{word}} pour confirmer' },
  erase: { en: 'Erase the vault', fr: 'Effacer le coffre' },
});

export const recoveryFormErrors = defineErrors('recovery_form', {
  mismatch: {
    en: 'That is not how the code ends. Show the code again and check your copy.',
    fr: 'Le code ne se termine pas ainsi. Revoyez le code et vérifiez votre copie.',
  },
  unconfirmed: {
    en: 'Nothing was erased. Type {{word}} to confirm.',
    fr: 'Rien n’a été effacé. Saisissez {{word}} pour confirmer.',
  },
});
