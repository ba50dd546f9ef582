packages:
  - packages/*
  - apps/*
  - tests/*

# A peer range on a sibling package means the sibling, which is on no registry.
linkWorkspacePackages: true

# These ship prebuilt binaries or only print a notice, so their install scripts need not run.
ignoredBuiltDependencies:
  - '@apollo/protobufjs'
  - '@nestjs/core'
  - '@scarf/scarf'
  - esbuild
  - '@parcel/watcher'
  - unrs-resolver

# Nest's adapter pins its own Fastify. The demo has both on one server, so they must be one copy.
overrides:
  '@nestjs/platform-fastify>fastify': ^5.12.10
