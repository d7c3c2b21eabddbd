import { defineErrors } from '../i18n/app-catalog.ts';

export const backupErrors = defineErrors('backup', {
  not_a_backup: {
    en: 'This is not a whole Tumbler backup. To bring in another app’s export, use “Add account” in an open vault.',
    fr: 'Ce n’est pas une sauvegarde Tumbler complète. Pour l’export d’une autre application, utilisez « Ajouter un compte » dans un coffre ouvert.',
  },
  damaged: {
    en: 'This backup is too damaged to open. Try another copy or an older one.',
    fr: 'Cette sauvegarde est trop endommagée pour être ouverte. Essayez une autre copie ou une plus ancienne.',
  },
  newer: {
    en: 'This backup comes from a newer version of Tumbler. Update Tumbler, then try again.',
    fr: 'Cette sauvegarde vient d’une version plus récente de Tumbler. Mettez Tumbler à jour, puis réessayez.',
  },
  altered: {
    en: 'This backup was damaged or changed after it was made. What could be read is genuine, but accounts may be missing or out of date. Try another copy too.',
    fr: 'Cette sauvegarde a été endommagée ou modifiée après sa création. Ce qui a pu être lu est authentique, mais des comptes peuvent manquer ou être périmés. Essayez aussi une autre copie.',
  },
  unverified: {
    en: 'This file has no seal, as when it is saved from a locked vault, so Tumbler cannot tell whether it is complete. Check that your accounts are all there.',
    fr: 'Ce fichier n’est pas scellé, comme lorsqu’il vient d’un coffre verrouillé : Tumbler ne peut pas savoir s’il est complet. Vérifiez que tous vos comptes y sont.',
  },
  unreadable_record: {
    en: 'This record is damaged, or needs a newer version of Tumbler. Try another backup, or update.',
    fr: 'Cet enregistrement est endommagé ou demande une version plus récente de Tumbler. Essayez une autre sauvegarde ou mettez à jour.',
  },
  check_failed: {
    en: 'The new backup did not read back correctly, so it was not handed over. Your vault is untouched. Try again.',
    fr: 'La nouvelle sauvegarde ne s’est pas relue correctement et n’a pas été remise. Votre coffre est intact. Réessayez.',
  },
});
