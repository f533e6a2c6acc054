import { WEB_FRAGMENT } from '../conventions/servlets.js';
import { isWebLoader } from '../discover/loader.js';
import { childElements, parseXmlRoot } from '../formats/xml.js';
import type { Jar } from '../scan/jar.js';
import { groupBy } from '../support/collections.js';
import type { Rule } from './rule.js';

function fragmentName({ files, loader }: Jar): string | undefined {
  const bytes = files.get(WEB_FRAGMENT);
  const name = bytes && childElements(parseXmlRoot(bytes), 'name')[0]?.text;
  // Tomcat does not trim it.
  return loader.kind === 'jetty' ? name?.trim() : name;
}

export const duplicateWebFragment: Rule<'duplicate-web-fragment'> = {
  name: 'duplicate-web-fragment',
  check({ scope }) {
    const { kind, hasAbsoluteOrdering, isMetadataComplete } = scope.loader;
    const refuses = kind === 'jetty' ? !isMetadataComplete : isWebLoader(kind) && !hasAbsoluteOrdering;
    // Only a container reads fragments, though a bare directory of jars may be bound for one.
    const severity = refuses ? 'error' : kind === 'class-path' ? 'warning' : 'info';
    return [...groupBy(scope.own, fragmentName)].flatMap(([name, jars]) =>
      name && jars.length > 1 ? { severity, jars, subject: name, facts: { name } } : [],
    );
  },
};
