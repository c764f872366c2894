import { expect, test } from 'vitest';
import { plainAttributions } from './attribution';

test.each([
  ['&copy; <a href="https://example.org/?a=1&amp;b=2">Survey</a>, 2020', '© Survey, 2020'],
  ['First<br/>Second\n  <p>Third</p>', 'First Second Third'],
  ['&#169; &#xA9; &amp;lt; &unknown; &#9999999;', '© © &lt; &unknown; &#9999999;'],
  ['heights < 5 m & > 2 m', 'heights < 5 m & > 2 m'],
  ['Tiles &mdash; Survey &ndash; Office &middot; Maps&trade;', 'Tiles — Survey – Office · Maps™'],
  ['Survey <maps@example.org> <https://example.org>', 'Survey <maps@example.org> <https://example.org>'],
  ['<a href="https://example.org"><img src="logo.png" alt="Survey"></a>', 'Survey'],
])('%j reads as %j', (html, text) => {
  expect(plainAttributions([html])).toEqual([text]);
});

test('empty and repeated credits are dropped', () => {
  expect(plainAttributions(['', '<b>Survey</b>', 'Office', 'Survey', '<br>'])).toEqual(['Survey', 'Office']);
});
