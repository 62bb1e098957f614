# Ponte with a three-node Kafka of its own. Needs the Strimzi operator, 0.49 or later.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: ponte
resources:
  - ../../base
  - kafka.yaml
components:
  - ../../components/autoscaling
  - ../../components/monitoring
configMapGenerator:
  - name: ponte
    behavior: merge
    literals:
      # With the namespace, since KEDA connects from its own.
      - PONTE_BOOTSTRAP=ponte-kafka-bootstrap.ponte.svc:9093
  - name: ponte-keda
    options:
      disableNameSuffixHash: true
    literals:
      - tls=enable
      - sasl=scram_sha512
      - username=ponte-user
patches:
  - target: {kind: NetworkPolicy, name: ponte}
    patch: |-
      - op: add
        path: /spec/egress/0/to
        value:
          - podSelector:
              matchLabels: {strimzi.io/name: ponte-kafka}
images:
  - name: ponte
    newName: registry.example.org/ponte
