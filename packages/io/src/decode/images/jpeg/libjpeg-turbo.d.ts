declare module '@cornerstonejs/codec-libjpeg-turbo-8bit/decode' {
  export default function start(): Promise<unknown>;
}
