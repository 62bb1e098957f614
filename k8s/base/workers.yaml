# Replicas are left to the autoscaler. every-pod.yaml and every-worker.yaml add the rest.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ponte-segment
  labels: &segment
    app.kubernetes.io/component: worker
    app.kubernetes.io/instance: ponte-segment
spec:
  selector:
    matchLabels: *segment
  template:
    metadata:
      labels: *segment
    spec:
      containers:
        - name: ponte
          args: [worker, segment]
          resources:
            requests: {cpu: 100m, memory: 128Mi}
            limits: {memory: 1Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ponte-parse
  labels: &parse
    app.kubernetes.io/component: worker
    app.kubernetes.io/instance: ponte-parse
spec:
  selector:
    matchLabels: *parse
  template:
    metadata:
      labels: *parse
    spec:
      containers:
        - name: ponte
          args: [worker, parse]
          resources:
            requests: {cpu: "1", memory: 256Mi}
            limits: {memory: 1Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ponte-lookup
  labels: &lookup
    app.kubernetes.io/component: worker
    app.kubernetes.io/instance: ponte-lookup
spec:
  selector:
    matchLabels: *lookup
  template:
    metadata:
      labels: *lookup
    spec:
      containers:
        - name: ponte
          args: [worker, lookup]
          resources:
            requests: {cpu: 250m, memory: 256Mi}
            limits: {memory: 1Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ponte-generate
  labels: &generate
    app.kubernetes.io/component: worker
    app.kubernetes.io/instance: ponte-generate
spec:
  selector:
    matchLabels: *generate
  template:
    metadata:
      labels: *generate
    spec:
      containers:
        - name: ponte
          args: [worker, generate]
          resources:
            requests: {cpu: 250m, memory: 256Mi}
            limits: {memory: 1Gi}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ponte-assemble
  labels: &assemble
    app.kubernetes.io/component: worker
    app.kubernetes.io/instance: ponte-assemble
spec:
  selector:
    matchLabels: *assemble
  template:
    metadata:
      labels: *assemble
    spec:
      containers:
        - name: ponte
          args: [worker, assemble]
          resources:
            requests: {cpu: 100m, memory: 128Mi}
            limits: {memory: 2Gi}
