import { inject } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { append, wantedHead } from './by-hand';
import { start } from './harness';

start({
  steps: () => {
    const [title, meta] = [inject(Title), inject(Meta)];
    const canonical = append('link', 'rel', 'canonical');
    const script = append('script', 'type', 'application/ld+json');
    return {
      update: (n) => {
        const head = wantedHead(n);
        title.setTitle(head.title);
        for (const [attribute, name, content] of head.metas)
          meta.updateTag({ [attribute]: name, content });
        canonical.setAttribute('href', head.url);
        script.textContent = head.json;
      },
    };
  },
});
