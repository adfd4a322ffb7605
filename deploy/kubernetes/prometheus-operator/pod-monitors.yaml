# Not ServiceMonitors: their label "service" would displace the one that the alerts read.
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: regimewatch-streams
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [regimewatch-monitor, regimewatch-simulator]}
  podMetricsEndpoints:
    - {port: http, interval: 15s}
---
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: regimewatch-console
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {app.kubernetes.io/name: regimewatch-console}
  podMetricsEndpoints:
    - port: http
      interval: 15s
      authorization:
        credentials: {name: regimewatch-console, key: token}
