import { Controller, Post } from '@nestjs/common';
import type { ValModuleOptions } from '@val/nestjs';
import { serve } from './app.js';

/** A controller whose one route takes an argument of this type through this decorator. */
export function controllerWith(decorate: ParameterDecorator, type: unknown) {
  @Controller()
  class Routes {
    @Post() create(@decorate body: unknown) {
      return body;
    }
  }
  Reflect.defineMetadata('design:paramtypes', [type], Routes.prototype, 'create');
  return Routes;
}

export const serveRoute = (decorate: ParameterDecorator, type: unknown, val: ValModuleOptions | false = {}) =>
  serve({ val, controllers: [controllerWith(decorate, type)] });
