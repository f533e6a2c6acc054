const MAGIC = 0xf0315432;
const NEWEST_VERSION = 3;
/** Title, version and vendor, of the specification and of the implementation. */
const MANIFEST_VALUES = 6;

/**
 * The jars that Quarkus's runner searches, in its order, from `quarkus-application.dat` as its SerializedApplication
 * writes it. Undefined for a file in any other form: Quarkus promises none.
 */
export function parseQuarkusIndex(bytes: Buffer): string[] | undefined {
  let at = 0;
  const number = (width: number): number => {
    at += width;
    return bytes.readUIntBE(at - width, width);
  };
  const text = (): string => {
    const length = number(2);
    at += length;
    return bytes.toString('utf8', at - length, at);
  };
  const skipTexts = (count: number): void => {
    for (let left = count; left > 0; left--) text();
  };
  try {
    const [magic, version] = [number(4), number(4)];
    if (magic !== MAGIC || version < 1 || version > NEWEST_VERSION) return undefined;
    const countWidth = version === 1 ? 4 : 2;
    // The main class.
    text();
    const jars: string[] = [];
    for (let left = number(countWidth); left > 0; left--) {
      jars.push(text());
      if (number(1)) for (let value = 0; value < MANIFEST_VALUES; value++) skipTexts(number(1));
      const listsEntries = version >= 3 && number(2) !== 0;
      skipTexts(number(countWidth));
      if (listsEntries) skipTexts(number(4));
    }
    return jars.length > 0 && jars.every((jar) => /^[^\0]+\.jar$/i.test(jar)) ? jars : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
