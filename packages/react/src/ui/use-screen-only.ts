import { useEffect, type RefObject } from 'react';

/** Marks a control, or anything else that is of no use on paper. */
export const SCREEN_ONLY = { 'data-mtf-screen-only': '' };

const RULE = '@media print { [data-mtf-screen-only] { display: none !important } }';
const sheets = /* @__PURE__ */ new WeakMap<Node, CSSStyleSheet>();

/**
 * Keeps what is marked `SCREEN_ONLY` from being printed. An inline style cannot hold a media query, and a content
 * security policy can forbid a `<style>` but not a sheet made by script.
 */
export function useScreenOnly(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const root = ref.current?.getRootNode() as Document | ShadowRoot | undefined;
    const view = ref.current?.ownerDocument.defaultView;
    if (!view || !root?.adoptedStyleSheets || root.adoptedStyleSheets.includes(sheets.get(root) as CSSStyleSheet))
      return;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(RULE);
    sheets.set(root, sheet);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }, [ref]);
}
