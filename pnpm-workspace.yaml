packages:
  - packages/*
  - apps/*
  - bench
allowBuilds:
  esbuild: true
