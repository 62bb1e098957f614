# Ponte on one machine, with Kafka, Prometheus and Grafana. Every port is on loopback.
#
#     PONTE_API_KEYS=choose-a-key:write docker compose up --build --scale parse=2
name: ponte

x-ponte: &ponte
  image: ponte:0.1.0
  pull_policy: never
  read_only: true
  cap_drop: [ALL]
  volumes: [/tmp]

x-worker: &worker
  <<: *ponte
  environment:
    PONTE_BOOTSTRAP: kafka:19092
    PONTE_METRICS_HOST: 0.0.0.0
    PONTE_METRICS_PORT: "9400"
  depends_on: &after-topics
    topics: {condition: service_completed_successfully}
  restart: unless-stopped
  stop_grace_period: 60s

services:
  kafka:
    image: apache/kafka:4.1.0
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"

  topics:
    <<: *ponte
    build: .
    command: [topics, create]
    environment:
      PONTE_BOOTSTRAP: kafka:19092
    depends_on: [kafka]

  segment: {<<: *worker, command: [worker, segment]}
  parse: {<<: *worker, command: [worker, parse]}
  lookup: {<<: *worker, command: [worker, lookup]}
  generate: {<<: *worker, command: [worker, generate]}
  assemble: {<<: *worker, command: [worker, assemble]}

  gateway:
    <<: *ponte
    command: [serve]
    ports: ["127.0.0.1:5000:5000"]
    environment:
      PONTE_BOOTSTRAP: kafka:19092
      PONTE_HOST: 0.0.0.0
      PONTE_PORT: "5000"
      PONTE_API_KEYS: ${PONTE_API_KEYS:?set PONTE_API_KEYS to a key of your choice}
    depends_on: *after-topics
    restart: unless-stopped
    stop_grace_period: 30s

  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    entrypoint: [sh, -c]
    command:
      - >-
        sed '1,/^spec:/d' /etc/ponte/alerts.yaml > /prometheus/rules.yaml &&
        exec prometheus --config.file=/etc/ponte/prometheus.yaml --storage.tsdb.path=/prometheus/data
    volumes:
      - ./k8s/compose/prometheus.yaml:/etc/ponte/prometheus.yaml:ro
      - ./k8s/components/monitoring/alerts.yaml:/etc/ponte/alerts.yaml:ro

  grafana:
    image: grafana/grafana:12.1.0
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/ponte/dashboard.json
    volumes:
      - ./k8s/compose/grafana-source.yaml:/etc/grafana/provisioning/datasources/ponte.yaml:ro
      - ./k8s/components/monitoring/dashboard.json:/etc/ponte/dashboard.json:ro

volumes:
  kafka:
