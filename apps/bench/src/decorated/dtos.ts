// oxlint-disable-next-line import/no-unassigned-import -- class-transformer needs it loaded first
import 'reflect-metadata';
import { Exclude, Transform, Type } from 'class-transformer';
import * as cv from 'class-validator';

class Login {
  @cv.IsEmail()
  @Transform(({ value }) => (typeof value === 'string' ? value.trim().toLowerCase() : value))
  email!: string;
  @cv.IsString() @cv.MinLength(8) @cv.MaxLength(64) password!: string;
}

enum Status {
  Open = 'open',
  Blocked = 'blocked',
  Done = 'done',
}

class ProjectCommand {
  @cv.IsUUID() projectId!: string;
  @cv.IsDefined() @cv.IsString() requestedBy!: string;
}

class CreateTask extends ProjectCommand {
  @cv.IsString() @cv.IsNotEmpty() title!: string;
  @cv.IsEnum(Status) status!: Status;
  @cv.IsOptional() @cv.IsString() description?: string;
  @cv.IsOptional() @cv.IsBoolean() urgent?: boolean;
}

class Paging {
  @cv.IsOptional() @Type(() => Number) @cv.IsInt() @cv.Min(1) page = 1;
  @cv.IsOptional() @Type(() => Number) @cv.IsInt() @cv.Min(1) @cv.Max(100) limit = 20;
  @cv.IsOptional() @cv.IsIn(['asc', 'desc']) order?: string;
  @cv.IsOptional() @cv.IsString() search?: string;
}

class Line {
  @cv.IsString() @cv.IsNotEmpty() sku!: string;
  @cv.IsInt() @cv.Min(1) quantity!: number;
  @cv.IsNumber() @cv.IsPositive() price!: number;
}

export class Cart {
  @cv.IsString() customer!: string;
  @cv.IsArray() @cv.ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}

/** `@Exclude` leaves the making of the instance to class-transformer. */
class GuardedCart extends Cart {
  @Exclude() discount?: number;
}

export const dtos = { login: Login, task: CreateTask, paging: Paging, cart: Cart, guardedCart: GuardedCart };
