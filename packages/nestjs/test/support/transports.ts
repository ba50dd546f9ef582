import { ApolloDriver } from '@nestjs/apollo';
import type { INestApplication } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { ClientProxyFactory, Transport } from '@nestjs/microservices';
import type { Server } from 'node:net';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import { onTestFinished } from 'vitest';
import { serve, type Setup } from './app.js';

export const graphqlModule = (options: object = {}) =>
  GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true, playground: false, ...options });

/** Connects to a gateway. The function that it gives resolves with the answer to a message, or with the exception. */
export function socketTo(url: string, extraHeaders: Record<string, string> = {}) {
  const socket = io(url, { transports: ['websocket'], reconnection: false, forceNew: true, extraHeaders });
  onTestFinished(() => void socket.close());
  return (event: string, message: unknown) =>
    new Promise<any>((resolve) => socket.off('exception').once('exception', resolve).emit(event, message, resolve));
}

/** Starts a hybrid application. The function that it gives resolves with the answer to a message, or with the error. */
export async function serveMessages(setup: Setup, inheritAppConfig: boolean) {
  const options = { host: '127.0.0.1', port: 0 };
  const prepare = async (app: INestApplication) => {
    const service = app.connectMicroservice({ transport: Transport.TCP, options }, { inheritAppConfig });
    await app.startAllMicroservices();
    options.port = (service.unwrap<Server>().address() as { port: number }).port;
  };
  await serve({ ...setup, prepare });
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options });
  onTestFinished(() => client.close());
  return (pattern: string, data: unknown) => firstValueFrom<any>(client.send(pattern, data)).catch((error) => error);
}
