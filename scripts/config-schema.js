// Writes schemas/config.schema.json from the validator, so that the two cannot differ.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'jarclash-schema-'));
try {
  const outfile = join(scratch, 'schema.cjs');
  await build({
    entryPoints: [join(root, 'src/policy/config-schema.ts')],
    bundle: true,
    platform: 'node',
    outfile,
    logLevel: 'error',
  });
  const { default: bundle } = await import(pathToFileURL(outfile));
  writeFileSync(join(root, 'schemas/config.schema.json'), bundle.configJsonSchema());
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
