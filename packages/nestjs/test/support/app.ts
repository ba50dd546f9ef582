import 'reflect-metadata';
import type { INestApplication, LoggerService, ModuleMetadata, PipeTransform, Type } from '@nestjs/common';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { ValModule, type ValModuleOptions } from '@val/nestjs';
import { onTestFinished } from 'vitest';

export const major = Number(process.env.NEST_MAJOR ?? 12);
export const platforms = ['express', 'fastify'] as const;
export type Platform = (typeof platforms)[number];

export interface Setup extends ModuleMetadata {
  platform?: Platform;
  /** The options of `ValModule`, or false to leave it out. */
  val?: ValModuleOptions | false;
  prepare?: (app: INestApplication) => unknown;
}

export interface Reply {
  status: number;
  type: string | null;
  body: any;
}

/** Starts a real server on the loopback interface, for the length of one test. */
export async function serve({ platform = 'express', val = {}, prepare, imports = [], ...metadata }: Setup) {
  @Module({ ...metadata, imports: val ? [ValModule.forRoot(val), ...imports] : imports })
  class AppModule {}

  const logs = { warnings: [] as string[], errors: [] as unknown[] };
  const logger: LoggerService = {
    log: () => undefined,
    warn: (message) => logs.warnings.push(message),
    error: (message) => logs.errors.push(message),
  };
  const adapter = platform === 'express' ? new ExpressAdapter() : new FastifyAdapter({ forceCloseConnections: true });
  const app = await NestFactory.create(AppModule, adapter, {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();

  async function send(path: string, init?: RequestInit): Promise<Reply> {
    const response = await fetch(url + path, init);
    const text = await response.text();
    const type = response.headers.get('content-type');
    return { status: response.status, type, body: type?.includes('json') ? JSON.parse(text) : text };
  }
  const postText = (path: string, body: string, headers?: Record<string, string>) =>
    send(path, { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } });
  const post = (path: string, body: unknown, headers?: Record<string, string>) =>
    postText(path, JSON.stringify(body), headers);
  return { app, url, logs, send, post, postText };
}

/** What a pipe makes of a body: the value for the handler, or the response that it throws. */
export async function outcome(pipe: PipeTransform, metatype: Type | undefined, value: unknown, type = 'body') {
  try {
    return { value: await pipe.transform(value, { type: type as 'body', metatype }) };
  } catch (error: any) {
    if (!error.getResponse) throw error;
    return { status: error.getStatus() as number, body: error.getResponse() };
  }
}

export const messagesOf = async (...args: Parameters<typeof outcome>): Promise<string[]> =>
  (await outcome(...args)).body?.message ?? [];
