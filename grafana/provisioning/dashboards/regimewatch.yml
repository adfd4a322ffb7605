apiVersion: 1
providers:
  - name: regimewatch
    folder: Regimewatch
    folderUid: regimewatch
    type: file
    allowUiUpdates: false
    options:
      path: /etc/grafana/dashboards
