// Compiles src/kernel/assembly to WebAssembly.
import asc from 'assemblyscript/asc';

/** As src/kernel/instance.ts has them. */
const PAGES = { initial: 80, maximum: 32768 };

/** Binaryen would leave the parser's small helpers as calls, and older releases of V8 inline none. */
class InlineSmallFunctions {
  afterCompile(module) {
    this.binaryen.setAlwaysInlineMaxSize(90);
    module.runPasses(['inlining-optimizing']);
  }
}

export async function buildKernel(root) {
  const { error, stderr } = await asc.main(
    [
      ...['src/kernel/assembly/index.ts', '--baseDir', root, '--outFile', 'dist/kernel.wasm'],
      ...['-O3', '--runtime', 'stub', '--use', 'abort=', '--enable', 'simd,threads'],
      ...['--importMemory', '--noExportMemory', '--sharedMemory', '--zeroFilledMemory'],
      ...['--initialMemory', `${PAGES.initial}`, '--maximumMemory', `${PAGES.maximum}`],
    ],
    { transforms: [InlineSmallFunctions] },
  );
  // A warning, such as of a lossy conversion, is as likely a fault as an error is.
  if (error || stderr.toString()) throw new Error(`The kernel does not compile:\n${stderr.toString() || error}`);
}
