import { configure } from '@val/core';
import { beforeEach } from 'vitest';

beforeEach(() => configure({ compile: process.env.VAL_ENGINE === 'compiled' ? 'eager' : false }));
