#!/usr/bin/env node
const { main } = await import('../dist/cli.js').catch((error) => {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  console.error('jarclash: It is not built yet. Run "npm install" in its folder.');
  process.exit(2);
});

await main(process.argv.slice(2));
