# lagThreshold is the records that may wait for each replica. damping.yaml adds the rest.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: ponte-segment
spec:
  scaleTargetRef: {name: ponte-segment}
  triggers:
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-segment
        topic: ponte.documents
        lagThreshold: "500"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: ponte-parse
spec:
  scaleTargetRef: {name: ponte-parse}
  triggers:
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-parse
        topic: ponte.parse
        lagThreshold: "100"
        offsetResetPolicy: earliest
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-parse
        topic: ponte.parse-bulk
        lagThreshold: "100"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: ponte-lookup
spec:
  scaleTargetRef: {name: ponte-lookup}
  triggers:
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-lookup
        topic: ponte.lookup
        lagThreshold: "200"
        offsetResetPolicy: earliest
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-lookup
        topic: ponte.lookup-bulk
        lagThreshold: "200"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: ponte-generate
spec:
  scaleTargetRef: {name: ponte-generate}
  triggers:
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-generate
        topic: ponte.generate
        lagThreshold: "200"
        offsetResetPolicy: earliest
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-generate
        topic: ponte.generate-bulk
        lagThreshold: "200"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: ponte-assemble
spec:
  scaleTargetRef: {name: ponte-assemble}
  triggers:
    - type: kafka
      authenticationRef: {name: ponte-kafka}
      metadata:
        bootstrapServersFromEnv: PONTE_BOOTSTRAP
        consumerGroup: ponte-assemble
        topic: ponte.assemble
        lagThreshold: "2000"
        offsetResetPolicy: earliest
        # Its committed offset rests at the oldest open document, which more workers cannot hasten.
        excludePersistentLag: "true"
