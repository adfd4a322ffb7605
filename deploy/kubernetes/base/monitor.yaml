apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: regimewatch-monitor
spec:
  serviceName: regimewatch-monitor
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: regimewatch-monitor}
  template:
    metadata:
      labels: {app.kubernetes.io/name: regimewatch-monitor}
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
            matchLabels: {app.kubernetes.io/name: regimewatch-monitor}
      containers:
        - name: monitor
          image: regimewatch
          args: [monitor]
          envFrom:
            - configMapRef: {name: regimewatch}
          env:
            # A pod keeps its name across restarts, and so keeps its place in the consumer group.
            - name: REGIMEWATCH_INSTANCE_ID
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - {name: REGIMEWATCH_STATE_DIR, value: /var/lib/regimewatch}
          ports:
            - {name: http, containerPort: 8081}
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
            - {name: state, mountPath: /var/lib/regimewatch}
            - {name: kafka, mountPath: /etc/regimewatch/kafka, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: kafka
          secret: {secretName: regimewatch-kafka}
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: regimewatch-monitor
spec:
  clusterIP: None
  # An instance that is not ready must still be scraped.
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: regimewatch-monitor}
  ports:
    - {name: http, port: 8081, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: regimewatch-monitor
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: regimewatch-monitor}
