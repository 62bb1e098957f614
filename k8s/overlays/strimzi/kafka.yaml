# From these names Strimzi makes the Secrets ponte-cluster-ca-cert and ponte-user.
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: ponte
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication:
          type: scram-sha-512
    authorization:
      type: simple
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
  entityOperator:
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels:
    strimzi.io/cluster: ponte
spec:
  replicas: 3
  roles: [controller, broker]
  resources:
    requests: {cpu: 500m, memory: 3Gi}
    limits: {memory: 3Gi}
  storage:
    type: persistent-claim
    size: 100Gi
    deleteClaim: false
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: ponte-user
  labels:
    strimzi.io/cluster: ponte
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: ponte., patternType: prefix}
        operations: [Create, Describe, Read, Write]
      - resource: {type: group, name: ponte-, patternType: prefix}
        operations: [Describe, Read]
