import { Body, ConflictException, Controller, Post } from '@nestjs/common';
import { Registration } from './registration.js';
import { Users, type User } from './users.js';

@Controller('api/users')
export class UsersController {
  constructor(private readonly users: Users) {}

  @Post()
  async register(@Body() registration: Registration): Promise<User> {
    const user = await this.users.add(registration);
    if (!user) throw new ConflictException('That email or username has just been registered');
    return user;
  }
}
