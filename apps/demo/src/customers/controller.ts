import { Controller, Get, Query } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { createDto } from '@val/nestjs';
import { Type } from 'class-transformer';
import { IsInt, Max, Min } from 'class-validator';
import { Customers, PAGE_SIZE, type Summary } from './customers.js';
import { customerSearch } from './search.rules.js';

/** For GET /api/customers. Val's pipe compiles these decorators. */
export class CustomerQuery {
  @ApiPropertyOptional({ type: 'integer', minimum: 1, maximum: 10_000, default: 1 })
  @Type(() => Number)
  @IsInt()
  @Min(1)
  @Max(10_000)
  page = 1;

  @ApiPropertyOptional({ type: 'integer', minimum: 1, maximum: 100, default: PAGE_SIZE })
  @Type(() => Number)
  @IsInt()
  @Min(1)
  @Max(100)
  size = PAGE_SIZE;
}

export class CustomerSearch extends createDto(customerSearch) {}

@Controller('api/customers')
export class CustomersController {
  constructor(private readonly customers: Customers) {}

  @Get()
  list(@Query() { page, size }: CustomerQuery): Promise<Summary[]> {
    return this.customers.page(page, size);
  }

  @Get('search')
  search(@Query() { name, limit }: CustomerSearch): Promise<Summary[]> {
    return this.customers.named(name, limit);
  }
}
