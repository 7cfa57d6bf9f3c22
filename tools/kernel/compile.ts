import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The kernel needs no allocator: its caller lays out the memory past the constants. Warning 112 is about vectors that
 * cross to JavaScript, which none does.
 */
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--disableWarning', '112'];

/**
 * Compiles core's AssemblyScript kernel into a module that holds it as text, so that bundlers need no set-up. There is
 * a build for each precision, with and without the fused multiply-add of relaxed SIMD. The text is hexadecimal, in
 * which a server's compression finds what the builds share, as it cannot in base64.
 */
export async function compileKernel(coreFolder: string): Promise<void> {
  const builds = async (isSingle: boolean): Promise<Record<string, string>> => {
    const lanes = ['--use', `ASC_SINGLE=${Number(isSingle)}`];
    return {
      plain: await compile(coreFolder, lanes),
      fused: await compile(coreFolder, [...lanes, '--enable', 'relaxed-simd']),
    };
  };
  const kernels = { double: await builds(false), single: await builds(true) };
  writeFileSync(
    join(coreFolder, 'src/fourier/simd/binary.generated.ts'),
    `// Compiled from packages/core/kernel.
export const KERNELS_HEX: Record<'double' | 'single', { plain: string; fused: string }> = ${JSON.stringify(kernels)};
`,
  );
}

async function compile(coreFolder: string, flags: string[]): Promise<string> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main(
    ['kernel/index.ts', '--baseDir', coreFolder, '-o', 'kernel.wasm', ...FLAGS, ...flags],
    {
      writeFile(_name, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);
  return Buffer.from(inlineButterflies(binary)).toString('hex');
}

/** Node 20 does not inline within WebAssembly, so every function without a loop is inlined here. */
function inlineButterflies(binary: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(binary);
  const { SIMD128, RelaxedSIMD, BulkMemory, BulkMemoryOpt, SignExt, MutableGlobals } = binaryen.Features;
  module.setFeatures(SIMD128 | RelaxedSIMD | BulkMemory | BulkMemoryOpt | SignExt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(2000);
  // Nothing is stored below 1024, which lets constant offsets fold into the loads and stores.
  binaryen.setLowMemoryUnused(true);
  module.optimize();
  return module.emitBinary();
}
