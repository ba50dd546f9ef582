import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { application, namesIn } from './application.js';

function App() {
  const [outcome, show] = useState<object>();
  const { register, handleSubmit } = useForm({ resolver: standardSchemaResolver(application) });
  const check = handleSubmit(
    (saved) => show({ saved: namesIn(saved) }),
    (errors) => show({ refused: Object.keys(errors) }),
  );
  const post = async (path: string) => {
    const body = new FormData(document.forms[0]);
    show(await (await fetch(path, { method: 'POST', body })).json());
  };
  return (
    <form onSubmit={check}>
      <input type="file" {...register('letter')} />
      <input type="file" {...register('photo')} />
      <button id="resolver">Check</button>
      {['middleware', 'whole'].map((route) => (
        <button key={route} id={route} type="button" onClick={() => void post(`/${route}`)}>
          Post
        </button>
      ))}
      {outcome && <output>{JSON.stringify(outcome)}</output>}
    </form>
  );
}

createRoot(document.querySelector('main')!).render(<App />);
