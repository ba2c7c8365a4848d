base: &base
  rev: 1.0
  retries: 0x3
timeout: 1m30s
upstreams:
  - <<: *base
    host: a.example
    api_key: 007
    routes:
      - path: /a
      - path: /b
  - host: no
    enabled: maybe
    hots: typo
    retry:
      count: 4
port: 1
port: 2
