# Put GRADER_PUBLIC_URL=https://grader.example.edu in a file named .env, beside this one.
# Then run: docker compose up --detach
# More web nodes: add --scale web=4. See docs/administrator.md.
name: stepgrader

x-service: &service
  restart: unless-stopped
  logging: {driver: local}  # it rotates the logs, which the default lets fill the disk

x-stepgrader: &stepgrader
  <<: *service
  build: .
  pull_policy: build  # or else an upgrade would start the image that was built before
  init: true
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment:
    GRADER_PUBLIC_URL: ${GRADER_PUBLIC_URL:?Set it in the file .env to the public address, such as https://grader.example.edu}
    GRADER_DATABASE_URL: postgresql://stepgrader@database/stepgrader
    GRADER_TRUSTED_PROXIES: "1"
    GRADER_RATE_LIMIT: ${GRADER_RATE_LIMIT:-}
    GRADER_RETENTION_DAYS: ${GRADER_RETENTION_DAYS:-}
    GRADER_FRAME_ORIGINS: ${GRADER_FRAME_ORIGINS:-}
    GRADER_METRICS_TOKEN: ${GRADER_METRICS_TOKEN:-}
    GRADER_LOG_LEVEL: ${GRADER_LOG_LEVEL:-}
    PGPASSFILE: /passwords/pgpass
  volumes: ["passwords:/passwords:ro"]
  depends_on:
    database: {condition: service_healthy}

services:
  # Makes the database's password on the first start, and keeps it in a volume.
  password:
    image: postgres:17
    network_mode: none
    volumes: ["passwords:/passwords"]
    entrypoint: [sh, -euc]
    command:
      - |
        cd /passwords
        umask 077
        [ -s database ] || od -An -N32 -tx1 /dev/urandom | tr -d ' \n' > database
        echo "*:*:*:stepgrader:$$(cat database)" > pgpass
        chown postgres database
        chown 10001 pgpass

  database:
    <<: *service
    image: postgres:17
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: stepgrader
      POSTGRES_PASSWORD_FILE: /passwords/database
    volumes: ["database:/var/lib/postgresql/data", "passwords:/passwords:ro"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=stepgrader]
      interval: 3s
      retries: 40
    depends_on:
      password: {condition: service_completed_successfully}

  web:
    <<: *stepgrader
    command: [grader, serve, --host, 0.0.0.0, --no-worker]
    deploy: {replicas: 2}

  worker:
    <<: *stepgrader
    command: [grader, worker]
    healthcheck: {disable: true}

  # Ends TLS with a certificate that it gets and renews itself, and spreads requests over the nodes.
  proxy:
    <<: *service
    image: caddy:2
    # Given an address that ends in a slash, Caddy would serve that one path and no other.
    command:
      - sh
      - -euc
      - |
        export GRADER_PUBLIC_URL="$$(echo "$$GRADER_PUBLIC_URL" | sed 's|[/ ]*$$||')"
        exec caddy run --config /etc/caddy/Caddyfile --adapter caddyfile
    ports: ["80:80", "443:443", "443:443/udp"]
    environment:
      GRADER_PUBLIC_URL: ${GRADER_PUBLIC_URL}
    volumes: ["./deploy/Caddyfile:/etc/caddy/Caddyfile:ro", "certificates:/data"]
    depends_on: [web]

volumes:
  database:
  passwords:
  certificates:
