# The three services, for a Kafka cluster that exists. Use it from an overlay; see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [monitor.yaml, simulator.yaml, console.yaml]
images:
  - {name: regimewatch, newTag: 0.3.0}
labels:
  - pairs: {app.kubernetes.io/part-of: regimewatch}
    includeTemplates: true
configMapGenerator:
  - name: regimewatch
    literals:
      - REGIMEWATCH_KAFKA_CONFIG=/etc/regimewatch/kafka/client.properties
      - REGIMEWATCH_PARTITIONS=6
      - REGIMEWATCH_REPLICATION=3
      - REGIMEWATCH_HOST=0.0.0.0
      - REGIMEWATCH_LOG_FORMAT=json
