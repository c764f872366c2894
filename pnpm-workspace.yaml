packages:
  # The root is the package that a git install gives, and is listed so that Changesets versions it.
  - .
  - packages/*
  - scripts
  - examples
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - sharp
