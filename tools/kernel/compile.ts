import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The kernel needs no allocator, and its caller lays out the memory past the constants. */
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert'];

/** Compiles core's AssemblyScript kernel into a module that holds it as text, so that bundlers need no set-up. */
export async function compileKernel(coreFolder: string): Promise<void> {
  // V8 does not inline within WebAssembly, so every function without a loop is inlined here.
  binaryen.setFlexibleInlineMaxSize(2000);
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
    `// Compiled from packages/core/kernel.\nexport const KERNEL_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
  );
}
