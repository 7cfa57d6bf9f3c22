/** Written by .storybook/api-plugin.ts. */
declare module 'virtual:api' {
  const api: import('./api-types').ApiExport[];
  export default api;
}
