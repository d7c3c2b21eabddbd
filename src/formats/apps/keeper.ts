import { asObject } from '../json.ts';
import type { Reader } from '../reader.ts';
import {
  firstText,
  type ManagerItem,
  type Members,
  objectsIn,
  readManagerItems,
} from './manager-items.ts';

/** A field's own label may follow its type. Older records use the second name. */
const CODE_FIELD = /^(?:\$oneTimeCode|TFC:Keeper)/;

const isRecord = (record: Members): boolean =>
  'title' in record && ['$type', 'custom_fields', 'login_url'].some((name) => name in record);

const toItem = ({ title, login, custom_fields: fields, folders }: Members): ManagerItem => ({
  title,
  user: login,
  codes: Object.entries(asObject(fields))
    .filter(([name]) => CODE_FIELD.test(name))
    .flatMap(([, value]) => value),
  tags: objectsIn(folders).map(({ folder, shared_folder: shared }) => firstText(folder, shared)),
});

export const keeperReader: Reader = {
  app: 'Keeper',
  recognises({ json }) {
    const file = asObject(json);
    return (
      'records' in file && ('shared_folders' in file || objectsIn(file.records).some(isRecord))
    );
  },
  read: ({ json }) =>
    readManagerItems('keeper-json', objectsIn(asObject(json).records).map(toItem)),
};
