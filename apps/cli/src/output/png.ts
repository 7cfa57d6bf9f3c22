import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const ZOOM = 2;
/** Arimo has the widths of the Helvetica and Arial that the SVG names, and Latin, Greek and Cyrillic letters. */
const FONT = 'Arimo';

function packageFile(specifier: string): Uint8Array<ArrayBuffer> {
  return readFileSync(createRequire(import.meta.url).resolve(specifier));
}

const fontBuffers = ['400Regular', '700Bold'].map((face) =>
  packageFile(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
);
await initWasm(packageFile('@resvg/resvg-wasm/index_bg.wasm'));

/** A figure's SVG as a PNG of twice its size. It uses no font of the machine's, so it is the same everywhere. */
export function toPng(svg: string): Uint8Array {
  const renderer = new Resvg(svg, {
    font: { fontBuffers, defaultFontFamily: FONT, sansSerifFamily: FONT },
    fitTo: { mode: 'zoom', value: ZOOM },
  });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return png;
}
