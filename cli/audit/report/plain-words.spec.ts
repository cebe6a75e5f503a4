import { plainNote, plainWords } from './plain-words';

describe('plain words', () => {
  it.each([
    ['It is gone. If that is meant, list it in --gone.', 'It is gone.'],
    ['It has "a". Remove that. If it is meant, add --staging.', 'It has "a". Remove that.'],
    ['It is unread. Raise --max-pages or --max-time.', 'It is unread.'],
    ['It is unread. --json lists them all.', 'It is unread.'],
    ['The link /a is not in the folder.', 'The link /a is missing.'],
    [
      'It is cut short. It has links that --exclude leaves out.',
      'It is cut short. It has links that the audit was told to leave out.',
    ],
    ['It is left out by --gone.', 'It is left out by a setting of the audit.'],
    ['The baseline has this page.', 'The earlier release has this page.'],
  ])('turn %s into %s', (message, plain) => {
    expect(plainWords(message)).toBe(plain);
  });

  it.each([
    'The title is "Tips. Add --gone, $& the baseline".',
    'The title was "A 5" nail. Use --static", and is now "B".',
    'It is lost. Link to https://shop.example/--gone?a=(--exclude).',
    'It is odd. Remove the JSON-LD type --lamp.',
  ])('leave alone what a page gave to %s', (message) => {
    expect(plainWords(message)).toBe(message);
  });

  it('name a rule by its heading, but not within a URL', () => {
    expect(plainNote('Not checked: a link, such as /page-lost. See page-unreadable.')).toBe(
      'Not checked: a link, such as /page-lost. See “The page could not be read”.',
    );
  });
});
