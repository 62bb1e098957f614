apiVersion: batch/v1
kind: Job
metadata:
  name: ponte-topics
spec:
  # A Job cannot be changed, so it must be gone before the next apply.
  ttlSecondsAfterFinished: 30
  backoffLimit: 10
  template:
    spec:
      restartPolicy: OnFailure
      containers:
        - name: ponte
          args: [topics, create]
          resources:
            requests: {cpu: 100m, memory: 64Mi}
            limits: {memory: 256Mi}
