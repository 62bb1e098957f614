# Ponte alone. An overlay adds Kafka's address; docs/operations.md lists the Secrets to create.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - workers.yaml
  - gateway.yaml
  - topics.yaml
  - disruption-budgets.yaml
  - network-policies.yaml
labels:
  - pairs:
      app.kubernetes.io/name: ponte
    includeSelectors: true
patches:
  - path: every-pod.yaml
    target:
      kind: Deployment|Job
  - path: every-worker.yaml
    target:
      kind: Deployment
      labelSelector: app.kubernetes.io/component=worker
configMapGenerator:
  - name: ponte
    literals:
      - PONTE_KAFKA_TLS=true
      - PONTE_KAFKA_CA_FILE=/etc/ponte/kafka/ca.crt
      - PONTE_KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - PONTE_KAFKA_USERNAME=ponte-user
      # Also the maxReplicaCount of each ScaledObject.
      - PONTE_PARTITIONS=12
images:
  - name: ponte
    newTag: 0.1.0
