import { ChangeDetectionStrategy, Component, input } from '@angular/core';

interface Content {
  title: string;
  description: string;
  sections: { heading: string; body: string }[];
}

/** A page of plain text. Its head comes from the path config in app.seo.ts. */
@Component({
  selector: 'app-info-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>{{ content().title }}</h1>
    <p class="lead">{{ content().description }}</p>
    <div class="grid">
      @for (section of content().sections; track section.heading) {
        <section class="note">
          <h2>{{ section.heading }}</h2>
          <p>{{ section.body }}</p>
        </section>
      }
    </div>
  `,
})
export class InfoPage {
  readonly content = input.required<Content>();
}
