packages:
  - packages/*
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - sharp
