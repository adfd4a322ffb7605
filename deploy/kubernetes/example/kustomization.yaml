# An overlay to copy. The secrets regimewatch-kafka and regimewatch-console are made apart; see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: regimewatch
resources: [../base]
components: [../prometheus-operator]
images:
  - {name: regimewatch, newName: registry.example.com/regimewatch}
configMapGenerator:
  - name: regimewatch
    behavior: merge
    literals:
      - REGIMEWATCH_BOOTSTRAP_SERVERS=kafka.example.com:9093
