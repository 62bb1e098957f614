# Needs KEDA 2.13 or later, and from the overlay a ConfigMap ponte-keda that says how to log in.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - scaled-objects.yaml
  - authentication.yaml
patches:
  - path: damping.yaml
    target:
      kind: ScaledObject
