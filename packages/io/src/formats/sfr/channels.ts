/** In the order in which Imatest numbers them. */
export const CHANNELS = ['red', 'green', 'blue', 'luminance'] as const;

/** The channel that a name such as 'MTF (Red)', 'mtf_y' or 'Y' gives. */
export function channelIn(name: string): string | undefined {
  const word = /(?<![a-z])(?:[rgby]|red|green|blue|lum\w*)(?![a-z])/i.exec(name)?.[0].toLowerCase();
  return word === 'y' ? 'luminance' : CHANNELS.find((channel) => channel[0] === word?.[0]);
}
