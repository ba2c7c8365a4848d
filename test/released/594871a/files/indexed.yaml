port: 8080
db:
  hostName: db.example
upstreams:
  0:
    host: a.example
    rev: 2.10
    retry:
      count: 2
upstreams.1.enabled: no
