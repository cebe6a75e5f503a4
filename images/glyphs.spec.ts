import { Glyphs } from './glyphs';

describe('a font whose glyphs the renderer leaves empty', () => {
  const drawings = { '\u{10fffd}': [9, 9], '🎉': [0, 0], '\u0301': [0, 0] };
  const canvas = { pixels: async ({ text }) => Uint8Array.from(drawings[text] ?? [0, 7]) };

  it('counts as not having them, but for marks', async () => {
    const warn = jest.fn();
    const text = await new Glyphs(canvas as never).legible('Cafe\u0301 🎉 sale', warn);
    expect(text).toBe('Cafe\u0301 sale');
    expect(warn.mock.calls).toEqual([['🎉 (U+1F389)']]);
  });
});
