import type { RemoteRequest, RemoteVerdict } from '@val/core/adapter';
import type { LiveOptions } from '../payload.js';

/** The latest question about one field. A reply to an earlier one changes an object that nobody reads any more. */
export interface Question {
  readonly body: string;
  verdict?: RemoteVerdict;
  /** Set until the reply is there, or has failed to come. */
  pending?: Promise<void>;
  /** Ends the wait for more typing. */
  hurry?: () => void;
}

export interface Asker {
  readonly questions: Map<string, Question>;
  /** Asks about each request that has changed. The first call only takes note: the server made those values. */
  update(requests: readonly RemoteRequest[]): void;
  /** Asks again where the answer was no, since a name or a slot may have come free. */
  retry(): void;
}

export function asker(options: LiveOptions, onReply: () => void): Asker {
  const { remote, headers, locale, debounce = 300, timeout = 5000 } = options;
  const questions = new Map<string, Question>();
  let started = false;

  async function ask(path: string, question: Question): Promise<void> {
    await new Promise<void>((resolve) => setTimeout((question.hurry = resolve), debounce));
    if (questions.get(path) !== question) return;
    try {
      const response = await fetch(remote!, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'accept-language': locale?.code ?? 'en', ...headers },
        body: question.body,
        signal: AbortSignal.timeout(timeout),
      });
      const { isValid, errors, warnings }: RemoteVerdict = await response.json();
      question.verdict = response.ok ? { isValid, errors: [...errors], warnings: [...warnings] } : undefined;
    } catch {
      // With no verdict the form submits, and the server decides.
      question.verdict = undefined;
    }
    question.pending = undefined;
    onReply();
  }

  return {
    questions,
    update(requests) {
      const earlier = new Map(questions);
      questions.clear();
      for (const request of remote ? requests : []) {
        const [{ path }, body] = [request, JSON.stringify(request)];
        const question: Question = earlier.get(path)?.body === body ? earlier.get(path)! : { body };
        questions.set(path, question);
        if (started && question !== earlier.get(path)) question.pending = ask(path, question);
      }
      started = true;
    },
    retry() {
      for (const [path, question] of questions)
        if (question.verdict?.errors[0]) question.pending ??= ask(path, question);
    },
  };
}
