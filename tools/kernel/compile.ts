import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The kernel needs no allocator: its caller lays out the memory past the constants. */
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert'];

/** Compiles core's AssemblyScript kernel into a module that holds it as text, so that bundlers need no set-up. */
export async function compileKernel(coreFolder: string): Promise<void> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main(
    ['kernel/index.ts', '--baseDir', coreFolder, '-o', 'kernel.wasm', ...FLAGS],
    {
      writeFile(_name, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);
  writeFileSync(
    join(coreFolder, 'src/fourier/simd/binary.generated.ts'),
    `// Compiled from packages/core/kernel.
export const KERNEL_BASE64: string = '${Buffer.from(inlineButterflies(binary)).toString('base64')}';
`,
  );
}

/** Node 20 does not inline within WebAssembly, so every function without a loop is inlined here. */
function inlineButterflies(binary: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(binary);
  const { SIMD128, BulkMemory, SignExt, MutableGlobals } = binaryen.Features;
  module.setFeatures(SIMD128 | BulkMemory | SignExt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(2000);
  // Nothing is stored below 1024, which lets constant offsets fold into the loads and stores.
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  return module.emitBinary();
}
