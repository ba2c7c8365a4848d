# A comment
base: &base
  user: ada
port: 8080
verbose: yes
lang: no
rev: 2.10
motto: |
  Two lines,
  with "quotes" and a # mark
tint: 001122
home: https://example.com/a?b=1#c
since: 2026-12-21
tags: [a, 'b,c', 007]
ports:
  - 80
  - "443"
limits: { max: 10, strict: true, names: [x] }
db:
  <<: *base
  hostName: ${DB_NAME}.${DB_ZONE:-eu}.example
  db_password: \${literal}
