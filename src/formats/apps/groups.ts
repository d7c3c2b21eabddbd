import { asArray, asObject, asText } from '../json.ts';

/** For files that list their groups once, and whose entries point at them. */
export function groupNamer(groups: unknown, idMember = 'id'): (id: unknown) => unknown {
  const members = asArray(groups).map(asObject);
  const names = new Map(members.map((group) => [asText(group[idMember]), group.name]));
  names.delete('');
  return (id) => names.get(asText(id));
}
