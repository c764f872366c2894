packages:
  - packages/*
  - examples
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - sharp
