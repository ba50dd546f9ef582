import { createValidator, type Chain } from '@val/core';

const EVENTS = ['push', 'issues'] as const;
export type Event = (typeof EVENTS)[number];

interface Account {
  id: number;
  login: string;
}

interface Commit {
  id: string;
  message: string;
  timestamp: string;
  url: string;
  author: { name: string; email: string | null };
  added?: string[];
  removed?: string[];
  modified?: string[];
}

interface Push {
  ref: string;
  before: string;
  after: string;
  created: boolean;
  deleted: boolean;
  forced: boolean;
  commits: Commit[];
  head_commit: Commit | null;
  pusher: { name: string };
}

interface Issues {
  action: string;
  issue: {
    id: number;
    number: number;
    title: string;
    body: string | null;
    state?: string;
    user: Account | null;
    labels?: { name: string }[];
    created_at: string;
  };
}

export interface Payload extends Push, Issues {
  repository: { id: number; name: string; full_name: string; private: boolean; html_url: string; owner: Account };
  sender: Account;
}

const id = <T>(chain: Chain<T, number>): unknown => chain.required().integer().greaterThan(0);
const text = <T>(chain: Chain<T, string>): unknown => chain.required().string();
const sha = <T>(chain: Chain<T, string>): unknown => chain.required().matches(/^[\da-f]{40}$/);

const account = createValidator<Account>((v) => {
  v.ruleFor((a) => a.id).apply(id);
  v.ruleFor((a) => a.login).apply(text);
});

const commit = createValidator<Commit>((v) => {
  v.ruleFor((c) => c.id).apply(sha);
  v.ruleFor((c) => c.message)
    .notNull()
    .string();
  v.ruleFor((c) => c.timestamp)
    .required()
    .isoDateTime();
  v.ruleFor((c) => c.url)
    .required()
    .url();
  v.ruleFor((c) => c.author.name)
    .notNull()
    .string();
  // Git takes any text for an email, and bots have addresses with brackets.
  v.ruleFor((c) => c.author.email).string();
  for (const files of ['added', 'removed', 'modified'] as const)
    v.ruleForEach((c) => c[files])
      .notNull()
      .string();
});

const push = createValidator<Push>((v) => {
  v.ruleFor((p) => p.ref)
    .required()
    .startsWith('refs/');
  v.ruleFor((p) => p.before).apply(sha);
  v.ruleFor((p) => p.after).apply(sha);
  for (const flag of ['created', 'deleted', 'forced'] as const)
    v.ruleFor((p) => p[flag])
      .required()
      .boolean();
  v.ruleFor((p) => p.commits)
    .required()
    .each((each) => each.required().setValidator(commit));
  v.ruleFor((p) => p.head_commit).setValidator(commit);
  v.ruleFor((p) => p.pusher.name).apply(text);
});

const ACTIONS =
  `assigned closed deleted demilestoned edited labeled locked milestoned opened pinned reopened transferred
  typed unassigned unlabeled unlocked unpinned untyped`.split(/\s+/);

const issues = createValidator<Issues>((v) => {
  v.ruleFor((p) => p.action)
    .required()
    .oneOf(ACTIONS);
  v.ruleFor((p) => p.issue)
    .required()
    .childRules((issue) => {
      issue.ruleFor((i) => i.id).apply(id);
      issue.ruleFor((i) => i.number).apply(id);
      issue.ruleFor((i) => i.title).apply(text);
      issue.ruleFor((i) => i.body).string();
      issue.ruleFor((i) => i.state).oneOf(['open', 'closed']);
      issue.ruleFor((i) => i.user).setValidator(account);
      issue
        .ruleForEach((i) => i.labels)
        .required()
        .childRules((label) => label.ruleFor((l) => l.name).apply(text));
      issue
        .ruleFor((i) => i.created_at)
        .required()
        .isoDateTime();
    });
});

/** GitHub names the event in a header. Without one, as from curl, the payload's keys tell. */
export const eventOf = (header: unknown, payload: object): Event =>
  EVENTS.find((event) => event === header) ?? ('issue' in payload || 'action' in payload ? 'issues' : 'push');

// The rules of one event do not run for the other, so there its keys must be absent, or they would pass unchecked.
const PUSH_KEYS = [
  'ref',
  'before',
  'after',
  'created',
  'deleted',
  'forced',
  'commits',
  'head_commit',
  'pusher',
] as const;
const ISSUES_KEYS = ['action', 'issue'] as const;

/** Its context is the `X-GitHub-Event` header. */
export const payloadValidator = createValidator<Payload>((v) => {
  v.ruleFor((p) => p.repository)
    .required()
    .childRules((repository) => {
      repository.ruleFor((r) => r.id).apply(id);
      repository.ruleFor((r) => r.name).apply(text);
      repository
        .ruleFor((r) => r.full_name)
        .required()
        .plainText()
        .withCode('storable');
      repository
        .ruleFor((r) => r.private)
        .required()
        .boolean();
      repository
        .ruleFor((r) => r.html_url)
        .required()
        .url();
      repository
        .ruleFor((r) => r.owner)
        .required()
        .setValidator(account);
    });
  v.ruleFor((p) => p.sender)
    .required()
    .setValidator(account);
  v.when(
    (payload, run) => eventOf(run.context, payload) === 'push',
    () => {
      v.include(push);
      for (const key of ISSUES_KEYS) v.ruleFor(key).absent();
    },
  ).otherwise(() => {
    v.include(issues);
    for (const key of PUSH_KEYS) v.ruleFor(key).absent();
  });
});

export const headersValidator = createValidator<{ 'x-github-event'?: Event }>((v) => {
  v.ruleFor('x-github-event').oneOf(EVENTS).withLabel('X-GitHub-Event');
});
