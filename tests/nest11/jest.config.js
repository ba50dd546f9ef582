export default {
  roots: ['<rootDir>/jest'],
  transform: {},
  // The linked package would otherwise find the Nest 12 that its own tests use.
  moduleNameMapper: { '^(@nestjs/(?:common|core|swagger|websockets|microservices))$': '<rootDir>/node_modules/$1' },
};
