port: ${SHOP_PORT:-80}
timeout: ${TIMEOUT:?set a timeout}
db:
  hostName: \${literal}
  address: pg://shop:${DB_PASSWORD}@db.example
upstreams:
  - host: ${UPSTREAM:-a.example}
    api_key: ${DB_PASSWORD}
