db:
  hostName: db.${REGION}.example
upstreams:
  - host: a.example
  - host: b.example
    retries: 1
