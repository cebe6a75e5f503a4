import { Component } from '@angular/core';

@Component({
  selector: 'app-care-guide',
  template: `
    <h2>Wood</h2>
    <p>
      Dust it with a dry cloth, along the grain. Once a year, rub in a little linseed oil, and wipe
      off what has not soaked in after an hour.
    </p>
    <h2>Brass</h2>
    <p>
      Our brass has no lacquer, so it darkens where you touch it. Lemon juice and salt bring back
      the shine. Unplug the lamp first, and dry it well.
    </p>
  `,
})
export class CareGuide {}
