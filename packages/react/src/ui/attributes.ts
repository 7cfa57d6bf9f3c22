import type { AriaAttributes, CSSProperties } from 'react';

/** What a card puts on its outer element. `aria-*` and `data-*` go there too. */
export interface CardAttributes extends AriaAttributes {
  id?: string;
  className?: string;
  style?: CSSProperties;
}

/** The props that belong on a card's outer element, but for `style`. */
export function attributesOf(props: object): object {
  return Object.fromEntries(Object.entries(props).filter(([name]) => /^(id$|className$|aria-|data-)/.test(name)));
}
