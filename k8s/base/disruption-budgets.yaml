apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ponte-segment
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/instance: ponte-segment
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ponte-parse
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/instance: ponte-parse
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ponte-lookup
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/instance: ponte-lookup
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ponte-generate
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/instance: ponte-generate
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ponte-assemble
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/instance: ponte-assemble
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ponte-gateway
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/instance: ponte-gateway
