import { ShopText } from './en';

export const de: ShopText = {
  locale: 'de-DE',
  site: {
    name: 'Afterglow',
    title: 'Afterglow: Leuchten für ruhige Abende',
    description:
      'Sechs Leuchten aus Steinzeug, Messing, Leinen und Glas, die warmes, ruhiges Licht geben und sich über Jahre reparieren lassen.',
    imageAlt: 'Vier Leuchten erhellen ein dunkelgrünes Zimmer',
    note: 'Eine Demo von ngx-seo-head. Hier wird nichts verkauft.',
  },
  nav: {
    main: 'Hauptmenü',
    footer: 'Fußzeile',
    lamps: 'Leuchten',
    blog: 'Journal',
    about: 'Über uns',
    delivery: 'Lieferung',
    showroom: 'Showroom (auf Englisch)',
    cart: 'Warenkorb',
  },
  home: {
    heading: 'Leuchten für ruhige Abende',
    action: 'Alle Leuchten ansehen',
    featured: 'Drei für den Anfang',
    posts: 'Aus dem Journal',
  },
  lamps: {
    title: 'Tisch-, Steh- und Pendelleuchten',
    description:
      'Die ganze Kollektion: je eine Leuchte für Tisch, Sofa, Decke, Bett und Schreibtisch, und eine zum Mitnehmen nach draußen.',
    item: 'Leuchte',
    add: 'In den Warenkorb',
    inCart: 'In Ihrem Warenkorb:',
    more: 'Dazu passt',
  },
  blog: {
    title: 'Ein Journal über gutes Licht',
    description:
      'Kurze, praktische Ratgeber für das Licht zu Hause: welche Glühbirne passt, wo eine Leuchte stehen und wie hoch sie hängen sollte.',
    item: 'Beitrag im Journal',
    back: 'Alle Beiträge im Journal',
  },
  about: {
    title: 'Warum wir nur sechs Leuchten bauen',
    description:
      'Wir halten das Sortiment klein, damit sich jede Leuchte zerlegen, reparieren und behalten lässt. So denken wir über Licht.',
    sections: [
      {
        heading: 'Eine Leuchte für jede Aufgabe',
        body: 'Ein Zuhause braucht Licht zum Essen, Lesen, Arbeiten und Ausruhen. Wir bauen für jeden Ort eine Leuchte und verbessern sie, statt sie zu ersetzen.',
      },
      {
        heading: 'Geschraubt, nie geklebt',
        body: 'Schirm, Schalter und Kabel lassen sich mit einem gewöhnlichen Schraubendreher lösen, und wir haben jedes Teil auf Lager.',
      },
      {
        heading: 'Warm von Anfang an',
        body: 'Jeder Leuchte liegt das Leuchtmittel bei, für das sie entworfen wurde. So sieht sie zu Hause aus wie auf dem Bild.',
      },
    ],
  },
  delivery: {
    title: 'Lieferung, Rückgabe und Reparatur',
    description:
      'Kostenlose Lieferung in ganz Europa in drei bis fünf Tagen, dreißig Tage Bedenkzeit und zehn Jahre lang Reparaturen.',
    sections: [
      {
        heading: 'Lieferung',
        body: 'Ihre Leuchte kommt in drei bis fünf Werktagen, verpackt in Karton und Papier. Die Lieferung ist kostenlos.',
      },
      {
        heading: 'Rückgabe',
        body: 'Probieren Sie sie dreißig Abende lang aus. Passt sie nicht, legen Sie sie zurück in den Karton, und wir holen sie ab.',
      },
      {
        heading: 'Reparatur',
        body: 'Zehn Jahre lang ersetzen wir jedes Teil, das ausfällt, oder reparieren die Leuchte für Sie.',
      },
    ],
  },
  cart: {
    title: 'Ihr Warenkorb',
    description: 'Die Leuchten, die Sie bisher ausgewählt haben.',
    empty: 'Hier ist noch nichts.',
    remove: 'Entfernen',
    total: 'Summe',
  },
  load: {
    waiting: 'Wird geladen …',
    failed: 'Das konnten wir gerade nicht laden.',
    retry: 'Erneut versuchen',
  },
  notFound: {
    title: 'Seite nicht gefunden',
    description: 'Unter dieser Adresse gibt es keine Seite. Die Leuchten sind alle noch da.',
  },
  unavailable: {
    title: 'Das Licht ist aus',
    description: 'Wir konnten diese Seite nicht laden. Bitte versuchen Sie es gleich noch einmal.',
  },
};
