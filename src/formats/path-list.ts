/** Splits a class path written for either Unix or Windows, whatever the machine that reads it. */
export function splitPathList(list: string): string[] {
  if (list.includes(';')) return list.split(';');
  return list.split(/(?<!^[A-Za-z]):|:(?![\\/])/);
}
