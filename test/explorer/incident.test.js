import { test } from 'vitest';
import { visit } from '../support/page.js';
import { incident } from '../support/shop.js';

test('three actions lead from a spike of errors to its cause, with no field typed', async (context) => {
  const { page, shows, drag } = await visit(context, ['a.log'], { 'a.log': incident() });
  await shows('output').toBe('12,000 entries');

  await drag('errors', 0.6, 0.8);
  await page.getByRole('button', { name: 'Why?' }).click();
  await page.locator('.finding .keep').first().click();

  await shows('.chips').toMatch(/route=\/pay and build="2.4.0"|build="2.4.0" and route=\/pay/);
  await shows('[data-field=route] li').toMatch(/^\/pay⊘\d+$/);
});
