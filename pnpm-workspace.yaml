packages:
  - packages/*
  - apps/*
  - tools

# Binaries come inside registry packages, so no dependency needs its install script.
ignoredBuiltDependencies:
  - esbuild
  - nx
confirmModulesPurge: false
updateNotifier: false
