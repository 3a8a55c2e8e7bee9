# Two replicas behind a proxy, on http://localhost:3000. docs/install.md lists the secrets to set.
services:
  porthole:
    build: .
    deploy:
      replicas: 2
    init: true
    restart: unless-stopped
    # Longer than the 25 seconds that running requests are given.
    stop_grace_period: 30s
    environment:
      PORTHOLE_ADMIN_PASSWORD: ${PORTHOLE_ADMIN_PASSWORD:?Set it to 8 characters or more}
      PORTHOLE_SECRET_KEYS: ${PORTHOLE_SECRET_KEYS:?Set it to the output of openssl rand -hex 32}
      PORTHOLE_JWT_SECRET: ${PORTHOLE_JWT_SECRET:-}
      PORTHOLE_ALLOWED_ORIGINS: ${PORTHOLE_ALLOWED_ORIGINS:-}
      PORTHOLE_PUBLIC_URL: ${PORTHOLE_PUBLIC_URL:-}
      PORTHOLE_DATABASE_URL: postgres://porthole:${POSTGRES_PASSWORD}@postgres/porthole
      PORTHOLE_REDIS_URL: redis://redis
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_healthy

  proxy:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    restart: unless-stopped
    ports:
      - 127.0.0.1:3000:8080
    configs:
      - source: proxy
        target: /etc/nginx/conf.d/default.conf
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:8080/health']
      interval: 10s
    depends_on:
      porthole:
        condition: service_healthy

  postgres:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: porthole
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it to the output of openssl rand -hex 16}
    volumes:
      - metadata:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, porthole]
      interval: 5s

  redis:
    image: redis:7
    user: redis
    restart: unless-stopped
    # Nothing in it has to outlive a restart.
    command: [redis-server, --save, '']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

configs:
  proxy:
    content: |
      # Docker's own name server, asked again as replicas come and go.
      resolver 127.0.0.11 valid=5s;
      upstream replicas {
        zone replicas 64k;
        server porthole:3000 resolve;
      }
      server {
        listen 8080;
        # Porthole has its own limits on size, and streams its exports.
        client_max_body_size 0;
        proxy_request_buffering off;
        proxy_buffering off;
        proxy_read_timeout 300s;
        proxy_http_version 1.1;
        proxy_set_header Host $$http_host;
        proxy_set_header X-Forwarded-For $$remote_addr;
        location / {
          proxy_pass http://replicas;
        }
      }

volumes:
  metadata:
