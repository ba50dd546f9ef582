import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Validator } from '@val/core';
import { ValidationPipe } from '@val/nestjs';

class Signup {
  email!: string;

  static rules(v: Validator<Signup>): void {
    v.ruleFor((s) => s.email)
      .required()
      .email();
  }
}

@Controller()
class Signups {
  @Post()
  create(@Body() signup: Signup): Signup {
    return signup;
  }
}

@Module({ controllers: [Signups] })
class App {}

const app = await NestFactory.create(App, { logger: ['error', 'warn'] });
await app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true })).listen(0, '127.0.0.1');
for (const body of ['{}', '{"email":"a@example.com","admin":true}']) {
  const response = await fetch(await app.getUrl(), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  const answer = (await response.json()) as { message?: string[] };
  console.log(response.status, JSON.stringify(answer.message ?? answer));
}
await app.close();
