# Untested: this file has not been run yet.
#
#   printf 'POSTGRES_PASSWORD=%s\nCOUNTERSIGN_SECRET=%s\n' $(openssl rand -hex 32) $(openssl rand -hex 32) > .env
#   docker compose up
#
# Keep .env: no backup can be restored without the secret in it.
services:
  portal:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 40s
    ports: ["127.0.0.1:3000:3000"]
    environment:
      DATABASE_URL: postgresql://countersign:${POSTGRES_PASSWORD:?}@database/countersign
      COUNTERSIGN_SECRET: ${COUNTERSIGN_SECRET:?}
      COUNTERSIGN_URL: ${COUNTERSIGN_URL:-http://localhost:3000}
    depends_on:
      database: { condition: service_healthy }

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: countersign
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["database:/var/lib/postgresql"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username countersign
      interval: 2s
      retries: 30

volumes:
  database:
