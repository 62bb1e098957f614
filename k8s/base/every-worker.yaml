apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  template:
    spec:
      # More than PONTE_DRAIN_TIMEOUT.
      terminationGracePeriodSeconds: 60
      containers:
        - name: ponte
          env:
            - name: PONTE_METRICS_HOST
              value: 0.0.0.0
            - name: PONTE_METRICS_PORT
              value: "9400"
          ports:
            - name: metrics
              containerPort: 9400
          startupProbe:
            httpGet: {path: /health, port: metrics}
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /ready, port: metrics}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /health, port: metrics}
            periodSeconds: 15
            timeoutSeconds: 10
            failureThreshold: 4
