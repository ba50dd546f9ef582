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
