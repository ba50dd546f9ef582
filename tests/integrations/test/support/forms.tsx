import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { de, en } from '@val/core/locales';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { signupFromText, type Signup } from './signup.js';

const names = ['email', 'plan', 'company', 'seats', 'website'] as const;
const validator = signupFromText.withOptions({ locale: document.documentElement.lang === 'de' ? de : en });

interface Props {
  save: (signup: Signup) => void;
}

function HookForm({ save }: Props) {
  const { register, handleSubmit, formState } = useForm({ resolver: standardSchemaResolver(validator) });
  return (
    <form onSubmit={handleSubmit((signup) => save(signup))}>
      {names.map((name) => (
        <p key={name}>
          <input {...register(name)} />
          <span data-error={name}>{formState.errors[name]?.message}</span>
        </p>
      ))}
      <button>Save</button>
    </form>
  );
}

const blank: { [K in keyof Signup]: Signup[K] | string } = { email: '', plan: '', company: '', seats: '', website: '' };

function TanStackForm({ save }: Props) {
  const form = useTanStackForm({
    defaultValues: blank,
    validators: { onSubmitAsync: validator },
    onSubmit: async ({ value }) => save(await validator.validateOrThrowAsync(value)),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      {names.map((name) => (
        <form.Field key={name} name={name}>
          {(field) => (
            <p>
              <input
                name={name}
                value={field.state.value}
                onChange={(event) => field.handleChange(event.target.value)}
              />
              <span data-error={name}>{field.state.meta.errors[0]?.message}</span>
            </p>
          )}
        </form.Field>
      ))}
      <button>Save</button>
    </form>
  );
}

function App() {
  const [saved, save] = useState<Signup>();
  const Form = document.title === 'TanStack Form' ? TanStackForm : HookForm;
  return saved ? <output>{JSON.stringify(saved)}</output> : <Form save={save} />;
}

createRoot(document.querySelector('main')!).render(<App />);
