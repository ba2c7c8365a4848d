packages:
  - packages/*
  - apps/*
  - bench
allowBuilds:
  esbuild: true
overrides:
  # pnpm installs even the optional peers of a workspace's own packages, and this one is 400 MB.
  next: "-"
