import type { ImageInput, Region } from '@mtf-kit/core';

/** In pixels. More would not be seen. */
const MAX_SIDE = 1200;
const LEVELS = 1024;

/** Draws part of a picture for the eye. Deep samples are stretched to the screen's range, and linear ones brightened. */
export function paint(canvas: HTMLCanvasElement, image: ImageInput, view: Region): void {
  const shrink = Math.max(1, view.width / MAX_SIDE, view.height / MAX_SIDE);
  const width = (canvas.width = Math.ceil(view.width / shrink));
  const height = (canvas.height = Math.ceil(view.height / shrink));
  const context = canvas.getContext('2d');
  if (!context) return;

  const { data } = image;
  const channels = Math.floor(data.length / (image.width * image.height));
  const [black, white] = rangeOf(image, channels);
  const isForScreens = (image.encoding ?? 'linear') !== 'linear' || (data as Uint8Array).BYTES_PER_ELEMENT === 1;
  const tones = Uint8ClampedArray.from(
    { length: LEVELS },
    (_, i) => 255 * (i / (LEVELS - 1)) ** (isForScreens ? 1 : 0.45),
  );
  const gain = (LEVELS - 1) / (white - black);
  // Each screen pixel is the mean of two samples on its diagonal, which tames the jagged look of a shrunken edge.
  const along = (index: number, part: number, count: number, length: number): number =>
    Math.floor(((index + part) * length) / count);
  const [nearColumns, farColumns] = [0.25, 0.75].map((part) =>
    Int32Array.from({ length: width }, (_, x) => (view.x + along(x, part, width, view.width)) * channels),
  );

  const pixels = context.createImageData(width, height);
  const out = pixels.data.fill(255);
  for (let y = 0, i = 0; y < height; y++) {
    const [near, far] = [0.25, 0.75].map(
      (part) => (view.y + along(y, part, height, view.height)) * image.width * channels,
    );
    for (let x = 0; x < width; x++, i += 4) {
      for (let colour = 0; colour < 3; colour++) {
        const channel = channels < 3 ? 0 : colour;
        const sample = (data[near + nearColumns[x] + channel] + data[far + farColumns[x] + channel]) / 2;
        out[i + colour] = tones[Math.max(0, Math.min(LEVELS - 1, (sample - black) * gain)) | 0];
      }
    }
  }
  context.putImageData(pixels, 0, 0);
}

function rangeOf({ data, width, height }: ImageInput, channels: number): [black: number, white: number] {
  if ((data as Uint8Array).BYTES_PER_ELEMENT === 1) return [0, 255];
  let [black, white] = [0, 0];
  const stride = 2 * Math.floor((width * height) / 20_000) + 1;
  for (let i = channels < 3 ? 0 : 1; i < data.length; i += stride * channels) {
    if (Number.isFinite(data[i])) [black, white] = [Math.min(black, data[i]), Math.max(white, data[i])];
  }
  return [black, 1.1 * white];
}
