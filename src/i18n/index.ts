export {
  defineExceptionCatalog,
  defineMessageCatalog,
  type ExceptionCatalog,
  type MessageCatalog,
} from './catalog.ts';
export { type Entry, entry } from './entry.ts';
export { CatalogException } from './exception.ts';
export type { HttpStatusName } from './http-status.ts';
export { type Message, resolveMessage } from './message.ts';
