import { oncePerPost, renderForm, validateForm } from '@val/forms';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { order } from './models.js';
import { postOf } from './posting.js';

const newPage = () => renderForm(order, { once: true, values: { price: 1 } });
const counter = () => {
  let count = 0;
  return () => ++count;
};

describe('oncePerPost', () => {
  afterEach(() => vi.useRealTimers());

  it('handles the same post once, at the same time or just after', async () => {
    const [once, handle, post] = [oncePerPost(), counter(), postOf(newPage())];
    expect(await Promise.all([once(post, handle), once(`${post}`, handle)])).toEqual([1, 1]);
    expect(await once(post, handle)).toBe(1);
  });

  it('handles a changed post, another page’s, and one with no id', async () => {
    const [once, handle, page] = [oncePerPost(), counter(), newPage()];
    const outcomes = [];
    for (const post of [postOf(page), postOf(page, { price: '2' }), postOf(newPage()), 'price=1', 'price=1'])
      outcomes.push(await once(post, handle));
    expect(outcomes).toEqual([1, 2, 3, 4, 5]);
  });

  it('tells files apart by their content', async () => {
    const [once, handle, post] = [oncePerPost(), counter(), postOf(newPage())];
    const outcomes = [];
    for (const content of ['a', 'a', 'b'])
      outcomes.push(await once([...post, ['photo', new File([content], 'x')]], handle));
    expect(outcomes).toEqual([1, 1, 2]);
  });

  it('forgets a post after `keepFor`, and one that failed at once', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const [once, handle, post] = [oncePerPost({ keepFor: 500 }), counter(), postOf(newPage())];
    await expect(once(post, () => Promise.reject(new Error('down')))).rejects.toThrow('down');
    expect(await once(post, handle)).toBe(1);
    vi.advanceTimersByTime(499);
    expect(await once(post, handle)).toBe(1);
    vi.advanceTimersByTime(1);
    expect(await once(post, handle)).toBe(2);
  });
});

it('validateForm gives the id of the page, and keeps it out of the model', async () => {
  const [a, b] = await Promise.all(
    [newPage(), newPage()].map((page) => validateForm(order, postOf(page), { unknownKeys: 'reject' })),
  );
  expect(a).toMatchObject({ isValid: true, postId: expect.stringMatching(/^[\da-f-]{36}$/) });
  expect(a!.postId).not.toBe(b!.postId);
});
