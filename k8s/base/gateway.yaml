apiVersion: apps/v1
kind: Deployment
metadata:
  name: ponte-gateway
  labels: &gateway
    app.kubernetes.io/component: gateway
    app.kubernetes.io/instance: ponte-gateway
spec:
  replicas: 2
  selector:
    matchLabels: *gateway
  template:
    metadata:
      labels: *gateway
    spec:
      terminationGracePeriodSeconds: 40
      containers:
        - name: ponte
          args: [serve]
          env:
            - name: PONTE_HOST
              value: 0.0.0.0
            - name: PONTE_PORT
              value: "5000"
            - name: PONTE_API_KEYS
              valueFrom:
                secretKeyRef:
                  name: ponte-api-keys
                  key: keys
          ports:
            - name: http
              containerPort: 5000
          resources:
            requests: {cpu: 250m, memory: 256Mi}
            limits: {memory: 2Gi}
          lifecycle:
            # Until the Service has stopped sending requests here.
            preStop:
              exec:
                command: [sleep, "5"]
          startupProbe:
            httpGet: {path: /health, port: http}
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: {path: /ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /health, port: http}
            periodSeconds: 15
            timeoutSeconds: 10
            failureThreshold: 4
---
apiVersion: v1
kind: Service
metadata:
  name: ponte-gateway
spec:
  selector:
    app.kubernetes.io/instance: ponte-gateway
  ports:
    - name: http
      port: 80
      targetPort: http
