import { Body, Controller, Injectable, Module, Post } from '@nestjs/common';
import { ValidateWith, Validator } from '@val/core';
import { de } from '@val/core/locales';
import { ValModule } from '@val/nestjs';

@Injectable()
export class Accounts {
  async exists(email: string): Promise<boolean> {
    return email === 'taken@example.com';
  }
}

@Injectable()
export class SignupValidator extends Validator<Signup> {
  constructor(accounts: Accounts) {
    super();
    this.ruleFor((s) => s.email)
      .required()
      .email()
      .mustAsync(async (email) => !(await accounts.exists(email)))
      .withMessage('Taken');
    this.ruleFor((s) => s.address.zip).length(5);
  }
}

@ValidateWith(SignupValidator)
export class Signup {
  email!: string;
  address?: { zip: string };
}

@Controller()
class Signups {
  @Post()
  create(@Body() signup: Signup): Signup {
    return signup;
  }
}

@Module({
  imports: [ValModule.forRoot({ locales: [de] })],
  controllers: [Signups],
  providers: [Accounts, SignupValidator],
})
export class App {}
