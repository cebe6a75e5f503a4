/** Each key begins with `key.`, so that a test can tell one in any tag. */
export const TEXTS: Record<string, object> = {
  en: {
    key: {
      template: '%s | Lamp shop',
      shop: 'Shop',
      lamps: 'Lamps',
      aboutLamps: 'All our lamps',
      cart: 'Cart',
      aboutCart: 'What you chose',
    },
  },
  de: {
    key: {
      template: '%s | Lampenladen',
      shop: 'Laden',
      lamps: 'Lampen',
      aboutLamps: 'Alle unsere Lampen',
      cart: 'Korb',
      aboutCart: 'Ihre Auswahl',
    },
  },
};
