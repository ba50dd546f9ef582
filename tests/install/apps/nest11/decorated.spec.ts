import { explainDecorated, ValidationPipe } from '@val/nestjs';
import { Type } from 'class-transformer';
import { IsInt, Validator } from 'class-validator';

class Paging {
  @Type(() => Number) @IsInt() page = 1;
}

it('compiles a decorated DTO', async () => {
  const original = jest.spyOn(Validator.prototype, 'validate');
  const pipe = new ValidationPipe({ transform: true });
  expect(explainDecorated(Paging)).toEqual({ compiled: true, route: 'direct' });
  expect(await pipe.transform({ page: '2' }, { type: 'query', metatype: Paging })).toEqual({ page: 2 });
  expect(original).not.toHaveBeenCalled();
});
