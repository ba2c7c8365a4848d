packages:
  - packages/*
  - apps/*
  - bench
allowBuilds:
  esbuild: true
  # Its script only reads the settings of Firebase's own hosting.
  "@firebase/util": false
overrides:
  # pnpm installs even the optional peers of a workspace's own packages, and this one is 400 MB.
  next: "-"
