import { defineErrors } from '../../i18n/app-catalog.ts';

/** Returned, never thrown: the caller has a failure to store. */
export const refusals = /* @__PURE__ */ defineErrors(
  'two_factor',
  {
    invalid_code: {
      en: 'This code is not right. Check it and try again.',
      fr: 'Ce code n’est pas le bon. Vérifiez-le et réessayez.',
    },
    code_reused: {
      en: 'This code, or a later one, has already been used. Enter a new code.',
      fr: 'Ce code, ou un code plus récent, a déjà servi. Saisissez un nouveau code.',
    },
  },
  'UNAUTHORIZED',
);

export const throttleErrors = /* @__PURE__ */ defineErrors(
  'two_factor',
  {
    throttled: {
      en: {
        one: 'Too many wrong codes. Try again in {{count}} minute.',
        other: 'Too many wrong codes. Try again in {{count}} minutes.',
      },
      fr: {
        one: 'Trop de codes erronés. Réessayez dans {{count}} minute.',
        other: 'Trop de codes erronés. Réessayez dans {{count}} minutes.',
      },
    },
  },
  'TOO_MANY_REQUESTS',
);

export const phaseErrors = /* @__PURE__ */ defineErrors(
  'two_factor',
  {
    already_enabled: {
      en: 'Two-factor authentication is already on. To change device, reset it.',
      fr: 'La double authentification est déjà activée. Pour changer d’appareil, réinitialisez-la.',
    },
    not_enabled: {
      en: 'Two-factor authentication is off. Set it up and confirm a first code.',
      fr: 'La double authentification est désactivée. Configurez-la et confirmez un premier code.',
    },
    nothing_pending: {
      en: 'No setup is waiting to be confirmed. Start one first.',
      fr: 'Aucune configuration n’attend de confirmation. Commencez-en une.',
    },
  },
  'CONFLICT',
);

/** Faults of the service, which its user cannot mend. */
export const serviceErrors = /* @__PURE__ */ defineErrors(
  'two_factor',
  {
    invalid_key: {
      en: 'The service key must be 32 random bytes in base64. Make one with generateServiceKey().',
      fr: 'La clé du service doit compter 32 octets aléatoires en base64. Créez-en une avec generateServiceKey().',
    },
    invalid_user_id: {
      en: 'The user id must be a string that is not empty.',
      fr: 'L’identifiant de l’utilisateur doit être une chaîne non vide.',
    },
    invalid_state: {
      en: 'This is not a two-factor state. Pass the stored object, parsed from JSON and unchanged.',
      fr: 'Ce n’est pas un état de double authentification. Passez l’objet enregistré, lu depuis le JSON et inchangé.',
    },
    unsupported_version: {
      en: 'This two-factor state was written by a newer release. Update the library.',
      fr: 'Cet état de double authentification vient d’une version plus récente. Mettez la bibliothèque à jour.',
    },
    unseal_failed: {
      en: 'The two-factor state does not open: it was changed, or belongs to another user id or service key.',
      fr: 'L’état de double authentification ne s’ouvre pas : il a été modifié, ou relève d’un autre identifiant ou d’une autre clé de service.',
    },
  },
  'INTERNAL_SERVER_ERROR',
);
