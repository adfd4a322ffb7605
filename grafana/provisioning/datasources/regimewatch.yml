# The dashboards refer to these uids. The addresses are those of deploy/compose.yaml.
apiVersion: 1
datasources:
  - name: Regimewatch Prometheus
    uid: regimewatch-prometheus
    type: prometheus
    access: proxy
    url: http://prometheus:9090
    jsonData:
      timeInterval: 15s
      prometheusType: Prometheus
      # Shows Prometheus's rules and their state under Alerting.
      manageAlerts: true
      alertmanagerUid: regimewatch-alertmanager

  - name: Regimewatch Alertmanager
    uid: regimewatch-alertmanager
    type: alertmanager
    access: proxy
    url: http://alertmanager:9093
    jsonData:
      implementation: prometheus
      handleGrafanaManagedAlerts: false

  # For the History dashboard alone. It needs the Infinity plugin.
  - name: Regimewatch console
    uid: regimewatch-console
    type: yesoreyeram-infinity-datasource
    access: proxy
    url: http://console:8080
    jsonData:
      auth_method: bearerToken
      allowedHosts: ["http://console:8080"]
    secureJsonData:
      bearerToken: $__file{/run/secrets/console_token}
