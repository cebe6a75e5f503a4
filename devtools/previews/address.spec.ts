import { localUrl, trailOf } from './address';

test.each([
  [
    'https://www.shop.example/ja/%E7%85%A7%E6%98%8E/?page=2',
    'https://www.shop.example › ja › 照明',
  ],
  ['https://shop.example/100%', 'https://shop.example › 100%'],
  ['/about', '/about'],
])('the trail of %s is %s', (url, trail) => {
  expect(trailOf(url)).toBe(trail);
});

test.each([
  ['https://shop.example/store/card.png?v=2', 'http://localhost:4200/app/card.png?v=2'],
  ['https://shop.example/card.png', 'http://localhost:4200/card.png'],
  ['https://shop.example//cdn.example/card.png', 'http://localhost:4200//cdn.example/card.png'],
  ['https://cdn.example/store/card.png', 'https://cdn.example/store/card.png'],
  ['card.png', 'card.png'],
])('while developing, %s is loaded from %s', (url, local) => {
  expect(localUrl(url, 'https://shop.example/store/', new URL('http://localhost:4200/app/'))).toBe(
    local,
  );
});
