import { createValidator } from '@val/core';

export const application = createValidator<{ letter: File; photo?: File }>((v) => {
  v.ruleFor((m) => m.letter)
    .required()
    .file({ types: ['application/pdf'] });
  v.ruleFor((m) => m.photo).file({ types: ['image/*'] });
});

/** What a page or a route says of a valid application. */
export const namesIn = ({ letter, photo }: { letter: File; photo?: File }) => [letter.name, photo?.name ?? null];
