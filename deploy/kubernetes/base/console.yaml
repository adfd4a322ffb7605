apiVersion: apps/v1
kind: Deployment
metadata:
  name: regimewatch-console
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: regimewatch-console}
  template:
    metadata:
      labels: {app.kubernetes.io/name: regimewatch-console}
    spec:
      automountServiceAccountToken: false
      # A Service named regimewatch would otherwise set REGIMEWATCH_PORT.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: regimewatch-console}
      containers:
        - name: console
          image: regimewatch
          args: [console]
          envFrom:
            - configMapRef: {name: regimewatch}
          env:
            - {name: REGIMEWATCH_TOKEN_FILE, value: /etc/regimewatch/console/token}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 36
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: token, mountPath: /etc/regimewatch/console, readOnly: true}
            - {name: kafka, mountPath: /etc/regimewatch/kafka, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: token
          secret: {secretName: regimewatch-console}
        - name: kafka
          secret: {secretName: regimewatch-kafka}
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
---
apiVersion: v1
kind: Service
metadata:
  name: regimewatch-console
spec:
  selector: {app.kubernetes.io/name: regimewatch-console}
  ports:
    - {name: http, port: 8080, targetPort: http}
