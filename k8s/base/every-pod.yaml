apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      automountServiceAccountToken: false
      # A Service's variables would be named PONTE_*, like the settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: ponte
          image: ponte
          envFrom:
            - configMapRef:
                name: ponte
          env:
            - name: PONTE_KAFKA_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: ponte-user
                  key: password
                  optional: true
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: scratch
              mountPath: /tmp
            - name: kafka-ca
              mountPath: /etc/ponte/kafka
              readOnly: true
      volumes:
        # The copy of the memory, and the assembler's half-finished documents. Both come from Kafka.
        - name: scratch
          emptyDir:
            sizeLimit: 8Gi
        - name: kafka-ca
          secret:
            secretName: ponte-cluster-ca-cert
            optional: true
