import { defineTexts } from '../../i18n/app-catalog.ts';

export const codesTexts = defineTexts({
  accounts: { en: 'Accounts', fr: 'Comptes', de: 'Konten', es: 'Cuentas' },
  search: { en: 'Search', fr: 'Rechercher', de: 'Suchen', es: 'Buscar' },
  add: { en: 'Add account', fr: 'Ajouter un compte', de: 'Konto hinzufügen', es: 'Añadir cuenta' },
  lock: { en: 'Lock', fr: 'Verrouiller', de: 'Sperren', es: 'Bloquear' },
  settings: { en: 'Settings', fr: 'Réglages', de: 'Einstellungen', es: 'Ajustes' },
  edit: {
    en: 'Edit {{account}}',
    fr: 'Modifier {{account}}',
    de: '{{account}} bearbeiten',
    es: 'Editar {{account}}',
  },
  nextCode: { en: 'Next code', fr: 'Code suivant', de: 'Nächster Code', es: 'Siguiente código' },
  counter: {
    en: 'No. {{counter}}',
    fr: 'nº {{counter}}',
    de: 'Nr. {{counter}}',
    es: 'N.º {{counter}}',
  },
  tapForCode: { en: 'Get a code', fr: 'Obtenir un code', de: 'Code abrufen', es: 'Obtener código' },
  emptyTitle: {
    en: 'No accounts yet',
    fr: 'Aucun compte pour l’instant',
    de: 'Noch keine Konten',
    es: 'Aún no hay cuentas',
  },
  emptyLead: {
    en: 'In a service’s security settings, turn on two-factor authentication with an authenticator app. Then add the QR code or setup key that it shows.',
    fr: 'Dans les réglages de sécurité d’un service, activez la double authentification par application. Ajoutez ensuite le code QR ou la clé de configuration qu’il affiche.',
    de: 'Aktiviere in den Sicherheitseinstellungen eines Dienstes die Zwei-Faktor-Authentifizierung per App. Füge dann den angezeigten QR-Code oder Einrichtungsschlüssel hinzu.',
    es: 'En los ajustes de seguridad de un servicio, activa la verificación en dos pasos con una app de autenticación. Luego añade el código QR o la clave de configuración que muestre.',
  },
  noMatch: {
    en: 'No account matches “{{query}}”.',
    fr: 'Aucun compte ne correspond à « {{query}} ».',
    de: 'Kein Konto passt zu „{{query}}“.',
    es: 'Ninguna cuenta coincide con «{{query}}».',
  },
  damaged: {
    en: {
      one: '{{count}} record in the vault is damaged and cannot be read. It has been kept, and the others are intact. If an account is missing, choose a backup under “Add account”.',
      other:
        '{{count}} records in the vault are damaged and cannot be read. They have been kept, and the others are intact. If accounts are missing, choose a backup under “Add account”.',
    },
    fr: {
      one: '{{count}} enregistrement du coffre est endommagé et illisible. Il est conservé et les autres sont intacts. S’il manque un compte, choisissez une sauvegarde sous « Ajouter un compte ».',
      other:
        '{{count}} enregistrements du coffre sont endommagés et illisibles. Ils sont conservés et les autres sont intacts. S’il manque des comptes, choisissez une sauvegarde sous « Ajouter un compte ».',
    },
    de: {
      one: '{{count}} Eintrag im Tresor ist beschädigt und unlesbar. Er bleibt erhalten, die anderen sind intakt. Fehlt ein Konto, wähle unter „Konto hinzufügen“ eine Sicherung.',
      other:
        '{{count}} Einträge im Tresor sind beschädigt und unlesbar. Sie bleiben erhalten, die anderen sind intakt. Fehlen Konten, wähle unter „Konto hinzufügen“ eine Sicherung.',
    },
    es: {
      one: '{{count}} registro de la bóveda está dañado y no se puede leer. Se conserva y los demás están intactos. Si falta una cuenta, elige una copia de seguridad en «Añadir cuenta».',
      other:
        '{{count}} registros de la bóveda están dañados y no se pueden leer. Se conservan y los demás están intactos. Si faltan cuentas, elige una copia de seguridad en «Añadir cuenta».',
    },
  },
  unsupported: {
    en: {
      one: '{{count}} account needs a newer version of Tumbler. It has been kept; update to see it.',
      other:
        '{{count}} accounts need a newer version of Tumbler. They have been kept; update to see them.',
    },
    fr: {
      one: '{{count}} compte demande une version plus récente de Tumbler. Il est conservé ; mettez à jour pour le voir.',
      other:
        '{{count}} comptes demandent une version plus récente de Tumbler. Ils sont conservés ; mettez à jour pour les voir.',
    },
    de: {
      one: '{{count}} Konto braucht eine neuere Tumbler-Version. Es bleibt erhalten; aktualisiere, um es zu sehen.',
      other:
        '{{count}} Konten brauchen eine neuere Tumbler-Version. Sie bleiben erhalten; aktualisiere, um sie zu sehen.',
    },
    es: {
      one: '{{count}} cuenta necesita una versión más reciente de Tumbler. Se conserva; actualiza para verla.',
      other:
        '{{count}} cuentas necesitan una versión más reciente de Tumbler. Se conservan; actualiza para verlas.',
    },
  },
});
