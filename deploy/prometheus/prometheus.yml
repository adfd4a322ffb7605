# Prometheus for compose.yaml.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [rules.yml]

alerting:
  alertmanagers:
    - static_configs:
        - targets: ["alertmanager:9093"]

scrape_configs:
  - job_name: regimewatch-monitor
    static_configs:
      - targets: ["monitor:8081"]
  - job_name: regimewatch-simulator
    static_configs:
      - targets: ["simulator:8082"]
  - job_name: regimewatch-console
    authorization:
      credentials_file: /run/secrets/console_token
    static_configs:
      - targets: ["console:8080"]
