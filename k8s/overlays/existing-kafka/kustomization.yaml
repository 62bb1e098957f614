# For a Kafka that you already run. Set its address and the user below, and your image.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: ponte
resources:
  - ../../base
components:
  - ../../components/autoscaling
  - ../../components/monitoring
configMapGenerator:
  - name: ponte
    behavior: merge
    literals:
      - PONTE_BOOTSTRAP=kafka.example.org:9093
      - PONTE_KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - PONTE_KAFKA_USERNAME=ponte-user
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
      # The port that the brokers advertise.
      - {op: replace, path: /spec/egress/0/ports/0/port, value: 9093}
images:
  - name: ponte
    newName: registry.example.org/ponte
