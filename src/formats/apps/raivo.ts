import { readEntries } from '../entries.ts';
import { asArray, asObject } from '../json.ts';
import type { Reader } from '../reader.ts';
import type { ReadResult } from '../result.ts';
import { listPart } from './sealed-parts.ts';

const app = 'Raivo';

function readRaivoExport(json: unknown): ReadResult {
  const result = readEntries('raivo-json', listPart(json).map(asObject), {
    read({ kind, account, timer, issuer, secret, algorithm, digits, counter, pinned }) {
      const renamed = { type: kind, name: account, period: timer };
      return { ...renamed, issuer, secret, algorithm, digits, counter, pinned };
    },
  });
  return { ...result, app };
}

export const raivoReader: Reader = {
  app,
  recognises: ({ json }) =>
    asArray(json).some((item) => 'kind' in asObject(item) && 'timer' in asObject(item)),
  read: ({ json }) => readRaivoExport(json),
};
