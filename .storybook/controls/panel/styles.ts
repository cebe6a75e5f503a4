import { styled } from 'storybook/theming';

export const Styled = styled.div(({ theme }) => {
  const line = `1px solid ${theme.appBorderColor}`;
  const red = theme['base'] === 'dark' ? '#ff9d94' : '#b3261e';
  return {
    colorScheme: theme['base'],
    fontSize: 13,
    header: { display: 'flex', alignItems: 'center', gap: 8, padding: '8px 12px' },
    'header p': { flex: 1, margin: 0 },
    summary: {
      padding: '8px 12px',
      borderTop: line,
      background: theme.background.app,
      fontWeight: 700,
      cursor: 'pointer',
    },
    'summary span': { marginLeft: 8, color: theme['textMutedColor'], fontWeight: 400 },
    'details > .value': { padding: '8px 12px', borderTop: line },
    '.heading': { display: 'flex', alignItems: 'center', gap: 6, minHeight: 26 },
    '.heading > :first-of-type:is(b, input)': { flex: 1, minWidth: 0 },
    '.parts': { paddingLeft: 8, borderLeft: line, borderLeftWidth: 2 },
    '.parts > *': { margin: '6px 0' },
    p: { margin: '2px 0 4px', color: theme['textMutedColor'], fontSize: 12, lineHeight: 1.4 },
    '[role=alert], summary .refused': { color: red },
    '[role=status]': { color: theme.color.defaultText },
    '.value > p[role]': { marginTop: 4, overflowWrap: 'anywhere' },
    '.off': { fontStyle: 'italic' },
    code: { fontFamily: theme.typography.fonts.mono, fontSize: 11 },
    'input, textarea, select, button': {
      boxSizing: 'border-box',
      minHeight: 24,
      padding: '3px 8px',
      border: `1px solid ${theme.input.border}`,
      borderRadius: 4,
      background: theme.input.background,
      color: theme.input.color,
      font: 'inherit',
    },
    'button, .heading select': { fontSize: 12, cursor: 'pointer' },
    '.value > button': { margin: '2px 6px 0 0' },
    '.value > :is(input, textarea, select)': { display: 'block', width: '100%', marginTop: 4 },
    textarea: { fieldSizing: 'content', maxHeight: 240, resize: 'vertical' },
    'textarea[aria-invalid=true]': { borderColor: red, outlineColor: red },
  };
});
