apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: ponte
spec:
  # Makes the job label "ponte".
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels:
      app.kubernetes.io/name: ponte
  podMetricsEndpoints:
    - {port: metrics, interval: 15s}
    - {port: http, interval: 15s}
