import { ChangeDetectionStrategy, Component, DOCUMENT, inject } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { append, wantedHead } from '../apps/by-hand';
import { injectLamp, LampDetails, renderer } from './app';

@Component({
  selector: 'app-lamp',
  imports: [LampDetails],
  template: '<app-lamp-details />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Lamp {
  constructor() {
    const [meta, document] = [inject(Meta), inject(DOCUMENT)];
    const head = wantedHead(injectLamp());
    inject(Title).setTitle(head.title);
    for (const [attribute, name, content] of head.metas)
      meta.updateTag({ [attribute]: name, content });
    append('link', 'rel', 'canonical', document).setAttribute('href', head.url);
    append('script', 'type', 'application/ld+json', document).textContent = head.json;
  }
}

export default renderer({ component: Lamp });
