import { append, wantedHead } from './by-hand';
import { start } from './harness';

// The floor: the writes that are needed, to elements that are at hand.
start({
  steps: () => {
    const metas = wantedHead(0).metas.map(([attribute, name]) => append('meta', attribute, name));
    const canonical = append('link', 'rel', 'canonical');
    const script = append('script', 'type', 'application/ld+json');
    const title = document.querySelector('title')!;
    const shown: string[] = [];
    let shownTitle = '';
    return {
      update: (n) => {
        const head = wantedHead(n);
        if (head.title !== shownTitle) title.text = shownTitle = head.title;
        canonical.setAttribute('href', head.url);
        script.textContent = head.json;
        head.metas.forEach(([, , content], index) => {
          if (shown[index] !== content)
            metas[index].setAttribute('content', (shown[index] = content));
        });
      },
    };
  },
});
