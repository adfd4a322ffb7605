# Kafka, the three services and their monitoring on one machine. Run ./make-secrets first; see docs/deployment.md.
x-service: &service
  image: regimewatch:0.3.0
  pull_policy: never
  restart: unless-stopped
  read_only: true
  # Kafka's compression libraries unpack native code there.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  stop_grace_period: 45s
  depends_on:
    kafka: {condition: service_healthy}

x-environment: &environment
  REGIMEWATCH_BOOTSTRAP_SERVERS: kafka:19092
  REGIMEWATCH_PARTITIONS: "${REGIMEWATCH_PARTITIONS:-3}"
  REGIMEWATCH_REPLICATION: "1"
  REGIMEWATCH_HOST: 0.0.0.0
  REGIMEWATCH_LOG_FORMAT: json

x-check: &check
  interval: 10s
  timeout: 10s
  retries: 6
  start_period: 2m

services:
  kafka:
    image: apache/kafka:4.3.1
    restart: unless-stopped
    stop_grace_period: 45s
    environment:
      CLUSTER_ID: cmVnaW1ld2F0Y2gtb25lIQ
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:19093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENERS: SERVICES://0.0.0.0:19092,HOST://0.0.0.0:9092,CONTROLLER://localhost:19093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # A topic that a producer made by accident would drop its prices after a week.
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # By default, a subscriber that is stopped for a week loses its place.
      KAFKA_OFFSETS_RETENTION_MINUTES: "2147483647"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "3"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_TRANSACTION_STATE_LOG_NUM_PARTITIONS: "3"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      <<: *check
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:19092", --list]
      interval: 20s
      timeout: 20s

  monitor:
    <<: *service
    # Built here for all three services, when the image is missing or with --build.
    build: {context: .., dockerfile: deploy/Dockerfile}
    command: [monitor]
    environment:
      <<: *environment
      REGIMEWATCH_PORT: "8081"
      REGIMEWATCH_INSTANCE_ID: monitor-0
      REGIMEWATCH_STATE_DIR: /var/lib/regimewatch
    volumes: ["monitor:/var/lib/regimewatch"]
    healthcheck:
      <<: *check
      test: [CMD, curl, -fsS, "http://127.0.0.1:8081/health/ready"]

  simulator:
    <<: *service
    command: [simulator]
    environment:
      <<: *environment
      REGIMEWATCH_PORT: "8082"
      REGIMEWATCH_INSTANCE_ID: simulator-0
      REGIMEWATCH_STATE_DIR: /var/lib/regimewatch
    volumes: ["simulator:/var/lib/regimewatch"]
    healthcheck:
      <<: *check
      test: [CMD, curl, -fsS, "http://127.0.0.1:8082/health/ready"]

  console:
    <<: *service
    command: [console]
    environment:
      <<: *environment
      REGIMEWATCH_PORT: "8080"
      REGIMEWATCH_TOKEN_FILE: /run/secrets/console_token
    secrets: [console_token]
    ports: ["127.0.0.1:8080:8080"]
    healthcheck:
      <<: *check
      test: [CMD, curl, -fsS, "http://127.0.0.1:8080/health/ready"]

  prometheus:
    image: prom/prometheus:v3.14.0
    restart: unless-stopped
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=400d
      - --storage.tsdb.retention.size=10GB
      - --web.listen-address=0.0.0.0:9090
      - --web.external-url=http://127.0.0.1:9090
    secrets: [console_token]
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]
    healthcheck:
      <<: *check
      test: [CMD, wget, -qO-, "http://127.0.0.1:9090/-/ready"]

  alertmanager:
    image: prom/alertmanager:v0.34.0
    restart: unless-stopped
    command:
      - --config.file=/etc/alertmanager/alertmanager.yml
      - --storage.path=/alertmanager
      - --web.listen-address=0.0.0.0:9093
      - --web.external-url=http://127.0.0.1:9093
      - --cluster.listen-address=
    ports: ["127.0.0.1:9093:9093"]
    volumes: ["./alertmanager:/etc/alertmanager:ro", "alertmanager:/alertmanager"]
    healthcheck:
      <<: *check
      test: [CMD, wget, -qO-, "http://127.0.0.1:9093/-/ready"]

  grafana:
    image: grafana/grafana:13.2.1
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD__FILE: /run/secrets/grafana_password
      # Grafana stops if it cannot fetch this. With no internet, set GRAFANA_PLUGINS to nothing.
      GF_PLUGINS_PREINSTALL_SYNC: ${GRAFANA_PLUGINS-yesoreyeram-infinity-datasource@3.11.1}
      GF_PLUGINS_PREINSTALL_AUTO_UPDATE: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/market.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    secrets: [console_token, grafana_password]
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ../grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ../grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ../grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    healthcheck:
      <<: *check
      test: [CMD, wget, -qO-, "http://127.0.0.1:3000/api/health"]

volumes:
  kafka: {}
  monitor: {}
  simulator: {}
  prometheus: {}
  alertmanager: {}
  grafana: {}

secrets:
  console_token: {file: ./secrets/console_token}
  grafana_password: {file: ./secrets/grafana_password}
