apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: ponte-kafka
spec:
  configMapTargetRef:
    - {parameter: tls, name: ponte-keda, key: tls}
    - {parameter: sasl, name: ponte-keda, key: sasl}
    - {parameter: username, name: ponte-keda, key: username}
  secretTargetRef:
    - {parameter: password, name: ponte-user, key: password}
    - {parameter: ca, name: ponte-cluster-ca-cert, key: ca.crt}
