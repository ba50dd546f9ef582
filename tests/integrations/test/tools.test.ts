import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { inferValidator } from '@val/core';
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it, onTestFinished } from 'vitest';

const city = inferValidator({ kind: (c) => c.equalTo('city'), name: (c) => c.trim().required().maxLength(40) });
const point = inferValidator({ kind: (c) => c.equalTo('point'), lat: (c) => c.required().range(-90, 90) });
const weather = inferValidator({
  place: (c) => c.required().variants((place) => place.kind, { city, point }),
  unit: (c) => c.trim().required().oneOf(['c', 'f']).withDescription('Celsius or Fahrenheit'),
  days: (c) => c.default(3).required().integer().range(1, 9),
});

const good = { place: { kind: 'city', name: ' Oslo' }, unit: 'c' };
const bound = { place: { kind: 'city', name: 'Oslo' }, unit: 'c', days: 3 };
const bad = { place: { kind: 'point', lat: 100 }, unit: 'c' };

function expectToDescribe(schema: any) {
  const Draft = `${schema.$schema}`.includes('draft-07') ? Ajv : Ajv2020;
  const accepts = new Draft({ strict: false }).compile(schema);
  expect([accepts(good), accepts(bad)]).toEqual([true, false]);
  expect(schema.properties.unit).toMatchObject({ type: 'string', description: expect.stringContaining('Celsius') });
}

describe.each(['readable', 'exact'] as const)('a tool with a schema that is %s', (schemaStyle) => {
  const inputSchema = weather.withOptions({ schemaStyle });

  it('works in the ai package', async () => {
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [good, bad].map((input, id) => ({
          type: 'tool-call',
          toolCallId: `${id}`,
          toolName: 'weather',
          input: JSON.stringify(input),
        })),
        finishReason: { unified: 'tool-calls' },
        usage: { inputTokens: {}, outputTokens: {} },
        warnings: [],
      } as never,
    });
    const tools = { weather: tool({ inputSchema, execute: (input) => input }) };
    const { toolResults } = await generateText({ model, prompt: 'Is it cold?', tools });
    expect(toolResults.map(({ output }) => output)).toEqual([bound]);
    expectToDescribe((model.doGenerateCalls[0]!.tools![0] as any).inputSchema);
  });

  it('works in the MCP SDK', async () => {
    const server = new McpServer({ name: 'forecasts', version: '1' });
    server.registerTool('weather', { inputSchema }, (input) => ({
      content: [{ type: 'text', text: JSON.stringify(input) }],
    }));
    const client = new Client({ name: 'asker', version: '1' });
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    onTestFinished(() => client.close());

    expectToDescribe((await client.listTools()).tools[0]!.inputSchema);
    const answer = await client.callTool({ name: 'weather', arguments: good });
    expect(JSON.parse((answer.content[0] as any).text)).toEqual(bound);
    expect((await client.callTool({ name: 'weather', arguments: bad })).isError).toBe(true);
  });
});
