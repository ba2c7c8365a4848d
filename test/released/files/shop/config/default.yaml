lang: default
tags: [default]
limits:
  max: 1
db:
  hostName: default.example
