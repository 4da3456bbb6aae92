name: lotline

services:
  lotline:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    command:
      - serve
      - --host=0.0.0.0
      - --name=${LOTLINE_NAME:?the name or address by which tablets reach this machine}
    environment:
      DATABASE_URL: postgres://lotline@database/lotline
      PGPASSWORD: ${DATABASE_PASSWORD:?a long random password}
    hostname: lotline
    ports: ["3000:3000"]
    volumes: ["data:/data"]
    init: true
    restart: unless-stopped
    stop_grace_period: 2m
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:18
    environment:
      POSTGRES_USER: lotline
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?a long random password}
    command: postgres -c shared_buffers=1GB -c max_wal_size=4GB -c random_page_cost=1.1 -c jit=off
    shm_size: 512mb
    volumes: ["database:/var/lib/postgresql"]
    restart: unless-stopped
    stop_grace_period: 2m
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=lotline"]
      interval: 5s
      start_period: 2m

volumes:
  data:
  database:
