import { Body, Controller, Get, Inject, Injectable, Param, Patch, Post, Query, Scope, type Type } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { ApiBody, ApiOkResponse, ApiProperty, ApiQuery, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { createValidator, ValidateWith, Validator } from '@val/core';
import { ParseArrayPipe, PartialType, remoteCheckController, ValidatedHeaders, ValidationPipe } from '@val/nestjs';
import * as documented from '@val/nestjs/swagger';
import { describe, expect, it } from 'vitest';
import { platforms, serve, type Setup } from './support/app.js';
import { Line, Names, Person, Search, Signup, SignupValidator } from './support/models.js';

class CategoryValidator extends Validator<Category> {
  constructor() {
    super();
    this.ruleFor((c) => c.name)
      .required()
      .maxLength(20);
    this.ruleForEach((c) => c.children).setValidator(() => this);
  }
}
@ValidateWith(CategoryValidator)
class Category {
  name!: string;
  children?: Category[];
}

class Article {
  @ApiProperty({ description: 'The headline', example: 'Hello' }) title!: string;
  @ApiProperty() views!: number;
  id?: number;

  static rules(v: Validator<Article>) {
    v.ruleFor((a) => a.title)
      .required()
      .maxLength(80);
    v.ruleSet('update', () =>
      v
        .ruleFor((a) => a.id)
        .required()
        .integer(),
    );
  }
}

class UpdatePerson extends PartialType(Person) {}
class UpdateArticle extends documented.PartialType(Article) {}
class Headline extends documented.PickType(Article, ['title']) {}
class Counted extends documented.IntersectionType(documented.OmitType(Article, ['title']), Line) {}

class Place {
  static rules(v: Validator<{ id: number; 'x-tenant': string }>) {
    v.ruleFor((p) => p.id)
      .integer()
      .greaterThanOrEqualTo(1);
  }
}
class Tenant {
  static rules(v: Validator<{ 'x-tenant': string }>) {
    v.ruleFor((p) => p['x-tenant'])
      .required()
      .uuid();
  }
}
class Receipt {
  static rules(v: Validator<{ total: number }>) {
    v.ruleFor((r) => r.total)
      .required()
      .number();
  }
}

const scores = createValidator<number[]>((v) =>
  v
    .ruleForEach((list) => list)
    .required()
    .range(1, 5),
);
const limit = createValidator<number>((v) =>
  v
    .ruleFor((n) => n)
    .integer()
    .range(1, 9),
);

@Controller()
class Routes {
  @Post('people') @ApiOkResponse({ type: Receipt }) create(@Body() _input: Person) {}
  @Patch('people/:id') update(
    @Param() _input: Place,
    @Body() _body: UpdatePerson,
    @ValidatedHeaders() _headers: Tenant,
  ) {}
  @Get('people') @ApiQuery({ name: 'page', description: 'From 1', required: false }) search(@Query() _input: Search) {}
  @Get('top') top(@Query('limit', new ValidationPipe({ validator: limit })) _input: number) {}
  @Post('signup') signup(@Body() _input: Signup) {}
  @Post('categories') category(@Body() _input: Category) {}
  @Post('lines') lines(@Body(new ParseArrayPipe({ items: Line })) _input: Line[]) {}
  @Post('scores') scores(@Body(new ValidationPipe({ validator: scores })) _input: number[]) {}
  @Post('wrapped') wrapped(@Body('line') _input: Line) {}
  @Post('own') @ApiBody({ schema: { type: 'string' } }) own(@Body() _input: Line) {}
  @Post('articles') article(@Body() _input: Article) {}
  @Patch('articles') revise(@Body(new ValidationPipe({ groups: ['update'] })) _input: Article) {}
  @Patch('drafts') draft(@Body() _input: UpdateArticle) {}
  @Post('headlines') headline(@Body() _input: Headline) {}
  @Post('counted') counted(@Body() _input: Counted) {}
}

const controllers: Type[] = [Routes, ...['a', 'b'].map((path) => remoteCheckController({ path, validator: Signup }))];
const config = (version = '3.0.0') =>
  new DocumentBuilder().setTitle('Test').setVersion('1').setOpenAPIVersion(version).build();

async function documentOf(setup: Setup = {}, version?: string) {
  const { app } = await serve({ controllers, providers: [Names, SignupValidator], ...setup });
  const document = JSON.parse(JSON.stringify(await documented.createDocument(app, config(version))));
  const bodyOf = (path: string, method = 'post') =>
    document.paths[path][method].requestBody.content['application/json'].schema;
  return { app, document, bodyOf, schemas: document.components.schemas };
}
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe.each(platforms)('the OpenAPI document on %s', (platform) => {
  it.each(['3.0.0', '3.1.0'])('is valid OpenAPI %s', async (version) => {
    const { document } = await documentOf({ platform, val: { whitelist: true, forbidNonWhitelisted: true } }, version);
    expect(await new OpenApiValidator().validate(document)).toEqual({ valid: true });
    expect(JSON.stringify(document)).not.toMatch(
      version === '3.0.0' ? /\$defs|x-val-handler/ : /\$defs|x-val-handler|nullable/,
    );
    expect(document.components.schemas.Line.additionalProperties).toBe(false);
    expect(document.components.schemas.Person.additionalProperties).toBe(false);
  });
});

describe('the OpenAPI document', () => {
  it('has bodies with their limits, with no @ApiProperty', async () => {
    const { bodyOf, schemas } = await documentOf();
    expect(bodyOf('/signup')).toEqual(ref('Signup'));
    expect(schemas.Signup).toMatchObject({
      required: ['username', 'email'],
      properties: {
        username: { type: 'string', maxLength: 10, 'x-val-unchecked': [expect.stringMatching(/^must/)] },
        email: { format: 'email' },
      },
    });
    expect(schemas.Person.properties.address).toMatchObject({ type: 'object', required: ['city'] });
  });

  it('has the fields of query, path and header DTOs as parameters', async () => {
    const { document } = await documentOf();
    expect(document.paths['/people'].get.parameters).toMatchObject([
      {
        name: 'page',
        in: 'query',
        required: false,
        description: 'From 1',
        schema: { type: 'integer', minimum: 1, maximum: 50, default: 1 },
      },
      { name: 'active', in: 'query', required: false, schema: { type: 'boolean' } },
      { name: 'ids', in: 'query', required: false, schema: { type: 'array', items: { type: 'integer' } } },
    ]);
    expect(document.paths['/people/{id}'].patch.parameters).toEqual(
      expect.arrayContaining([
        { name: 'id', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } },
        expect.objectContaining({ name: 'x-tenant', in: 'header', required: true }),
      ]),
    );
    expect(document.paths['/top'].get.parameters).toEqual([
      { name: 'limit', in: 'query', required: false, schema: { type: 'integer', minimum: 1, maximum: 9 } },
    ]);
  });

  it('makes a recursive model a component', async () => {
    const { bodyOf, schemas } = await documentOf();
    const references = JSON.stringify([bodyOf('/categories'), schemas]).matchAll(/"#\/components\/schemas\/(\w+)"/g);
    expect(bodyOf('/categories')).toEqual(ref('Category'));
    expect(schemas.Category.properties.name.maxLength).toBe(20);
    expect(JSON.stringify(schemas.Category.properties.children)).toContain('#/components/schemas/');
    for (const [, name] of references) expect(schemas).toHaveProperty(name!);
  });

  it('describes array bodies, a part of a body and a response', async () => {
    const { bodyOf, schemas } = await documentOf();
    expect(bodyOf('/lines')).toEqual({ type: 'array', items: ref('Line') });
    expect(bodyOf('/scores')).toEqual({ type: 'array', items: { type: 'number', minimum: 1, maximum: 5 } });
    expect(bodyOf('/wrapped')).toEqual({ type: 'object', properties: { line: ref('Line') } });
    expect(schemas.Receipt.required).toEqual(['total']);
  });

  it('keeps what @ApiProperty and @ApiBody say', async () => {
    const { bodyOf, schemas } = await documentOf();
    const title = { description: 'The headline', example: 'Hello', maxLength: 80 };
    expect(schemas.Article).toMatchObject({
      properties: { title, views: { type: 'number' } },
      required: ['views', 'title'],
    });
    expect(schemas.UpdateArticle.properties.title).toMatchObject(title);
    expect(schemas.UpdateArticle.required).toBeUndefined();
    expect(schemas.Headline.properties).toEqual({ title: expect.objectContaining(title) });
    expect(Object.keys(schemas.Counted.properties)).toEqual(['views', 'sku', 'quantity']);
    expect(bodyOf('/own')).toEqual({ type: 'string' });
  });

  it('keeps the limits of a partial type, and what its nested objects require', async () => {
    const { schemas } = await documentOf();
    expect(schemas.UpdatePerson.required).toBeUndefined();
    expect(schemas.UpdatePerson.properties).toEqual(schemas.Person.properties);
  });

  it('gives a DTO a second component under other groups', async () => {
    const { bodyOf, schemas } = await documentOf();
    expect(bodyOf('/articles', 'patch')).toEqual(ref('Article_2'));
    expect(schemas.Article_2.required).toContain('id');
    expect(schemas.Article.required).not.toContain('id');
  });

  it('describes a request-scoped validator, and works without ValModule', async () => {
    @Injectable({ scope: Scope.REQUEST })
    class Scoped extends Validator<{ name: string }> {
      constructor(@Inject(REQUEST) request: any) {
        super();
        this.ruleFor((m) => m.name).maxLength(request.user?.limit ?? 5);
      }
    }
    @Controller()
    class One {
      @Post() create(@Body(new ValidationPipe({ validator: Scoped })) _input: object) {}
    }
    const { bodyOf } = await documentOf({ val: false, controllers: [One], providers: [Scoped] });
    expect(bodyOf('/').properties.name.maxLength).toBe(5);
  });

  it('leaves no trace for the next document', async () => {
    const { app, document } = await documentOf();
    expect(JSON.stringify(SwaggerModule.createDocument(app, config()))).not.toContain('x-val');
    expect(await documented.createDocument(app, config())).toEqual(document);
  });
});
