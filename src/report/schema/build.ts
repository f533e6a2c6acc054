import { z } from 'zod';
import type { BuildChange, Origin } from '../../contract/build.js';
import { count, exactly, listOf, object, text, texts } from './common.js';

export const origin = exactly<Origin>()(
  object({
    jar: text,
    chains: listOf({
      module: text,
      links: listOf({ library: text, version: text, chosen: text.optional() }),
      omittedLinks: count.describe('How many links after the first a very long chain leaves out.').optional(),
      file: text.optional(),
      line: count.optional(),
    }),
    declaredBy: texts,
    usedBy: texts,
  }),
);

export const buildChange = exactly<BuildChange>()(
  object({
    action: z.enum([
      'exclude',
      'delete',
      'set-version',
      'raise',
      'edit-lines',
      'set-property',
      'import-bom',
      'constrain',
      'manage',
      'add-to-catalog',
      'add',
    ]),
    modules: texts,
    files: texts,
    dependency: text.optional(),
    libraries: texts,
    bom: text.optional(),
    lines: z.tuple([count, count]).optional(),
    message: text,
    maven: text.optional(),
    gradle: text.optional(),
  }).meta({ id: 'buildChange' }),
);
