// Run in a folder of its own, in which Nest may be changed, traced or bundled. It prints what a pipe makes of some bodies.
import 'reflect-metadata';
import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { explainDecorated, ValidationPipe, ValModule } from '@val/nestjs';
import { IsOptional, IsString, ValidateIf, Validator } from 'class-validator';

class Note {}
IsOptional()(Note.prototype, 'title');
IsString()(Note.prototype, 'title');
// A minifier makes this condition's text that of `IsOptional`'s.
const ifGiven = (other) => ValidateIf((o) => o[other] !== null && o[other] !== undefined);
ifGiven('title')(Note.prototype, 'text');
IsString()(Note.prototype, 'text');

class Notes {
  create() {}
}
Reflect.defineMetadata('design:paramtypes', [Note], Notes.prototype, 'create');
Body()(Notes.prototype, 'create', 0);
Post()(Notes.prototype, 'create', Object.getOwnPropertyDescriptor(Notes.prototype, 'create'));
Controller()(Notes);
class App {}
Module({ imports: [ValModule.forRoot()], controllers: [Notes] })(App);

async function main() {
  const warnings = [];
  await NestFactory.createApplicationContext(App, {
    logger: { log() {}, error() {}, warn: (text) => warnings.push(text) },
  });
  let originalCalls = 0;
  const validate = Reflect.get(Validator.prototype, 'validate');
  Validator.prototype.validate = function (...args) {
    originalCalls++;
    return validate.apply(this, args);
  };
  const pipe = new ValidationPipe({ transform: true });
  const verdicts = [];
  for (const body of [{}, { title: 'a' }, { title: 'a', text: 'b' }, { guarded: true }]) {
    const made = pipe.transform(body, { type: 'body', metatype: Note });
    verdicts.push(
      await made.then(
        () => 'valid',
        (error) => error.response?.message[0] ?? error.message,
      ),
    );
  }
  console.log(JSON.stringify({ ...explainDecorated(Note), verdicts, originalCalls, warnings }));
}
void main();
