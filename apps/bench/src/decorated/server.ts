// One Nest route, on the platform and under the pipe that the name says. Each message is answered with the CPU time used so far.
import { Body, Controller, Module, Post, ValidationPipe as NestPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { ValidationPipe } from '@val/nestjs';
import { cpuTime } from '../harness/clock.js';
import { Cart } from './dtos.js';
import { OPTIONS } from './library.js';

@Controller()
class Carts {
  @Post() create(@Body() cart: Cart): object {
    return { lines: cart.lines.length };
  }
}

@Module({ controllers: [Carts] })
class AppModule {}

const name = process.argv[2]!;
const adapter = name.includes('Fastify') ? new FastifyAdapter() : new ExpressAdapter();
const app = await NestFactory.create(AppModule, adapter, { logger: false });
app.useGlobalPipes(name.startsWith('Val') ? new ValidationPipe(OPTIONS) : new NestPipe(OPTIONS));
await app.listen(0, '127.0.0.1');

process.on('message', () => process.send!(cpuTime()));
process.send!(await app.getUrl());
