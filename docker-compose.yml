# Put REDIS_PASSWORD (letters and digits) and any RONDA_ settings, such as RONDA_TILE_URL, in .env.
# It needs Compose 2.24 or later. Once it is up, make the first key as docs/operator/deployment.md shows.
name: ronda

x-logging: &logging
  driver: json-file
  options:
    max-size: 20m
    max-file: "5"

x-ronda: &ronda
  logging: *logging
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  env_file:
    - path: .env
      required: false
  environment:
    RONDA_REDIS_URL: redis://:${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}@redis:6379/0
    RONDA_STORE_DIR: /store
  volumes:
    - store:/store:ro # only to see its disk fill
  depends_on:
    redis:
      condition: service_healthy

services:
  api:
    <<: *ronda
    command: [ronda, api, --host, 0.0.0.0, --port, "8000"]
    ports:
      - 127.0.0.1:8000:8000 # for a proxy on this machine, which adds TLS
    healthcheck:
      test: [CMD, python, -c, "import httpx; httpx.get('http://127.0.0.1:8000/readyz', trust_env=False).raise_for_status()"]
      interval: 15s
      start_period: 60s

  worker:
    <<: *ronda
    command: [ronda, worker]
    healthcheck:
      test: [CMD, ronda, worker, --check]
      interval: 30s
      start_period: 60s

  redis:
    image: redis:7-alpine
    logging: *logging
    restart: unless-stopped
    command:
      - redis-server
      - --requirepass
      - ${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}
      - --appendonly
      - "yes"
      - --appendfsync
      - always
      - --save
      - ""
      - --maxmemory
      - ${REDIS_MAXMEMORY:-2gb}
      - --maxmemory-policy
      - noeviction
      - --crash-log-enabled # a crash report quotes the command in hand, which may be a schedule
      - "no"
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD in .env}
    volumes:
      - store:/data
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      start_period: 60s

volumes:
  store:
