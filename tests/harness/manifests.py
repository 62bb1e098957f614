"""The rendered manifests, and their containers as local commands."""

import functools
import os
import subprocess
import sys
from pathlib import Path

import yaml

from tests.harness.fixtures import need

ROOT = Path(__file__).resolve().parents[2]
MONITORING = ROOT / "k8s" / "components" / "monitoring"


@functools.cache
def rendered(overlay):
    command = [
        Path(sys.executable).with_name("kubectl"),
        "kustomize",
        ROOT / "k8s/overlays" / overlay,
    ]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return list(yaml.safe_load_all(done.stdout))


def of_kind(resources, *kinds):
    return {each["metadata"]["name"]: each for each in resources if each["kind"] in kinds}


def container(workload):
    [only] = workload["spec"]["template"]["spec"]["containers"]
    return only


def environment_of(workload, resources, secrets):
    """As the kubelet builds it. `secrets` maps a Secret's name and key to the value."""
    values = {}
    for source in container(workload)["envFrom"]:
        values |= of_kind(resources, "ConfigMap")[source["configMapRef"]["name"]]["data"]
    for each in container(workload)["env"]:
        secret = each.get("valueFrom", {}).get("secretKeyRef")
        values[each["name"]] = secrets[secret["name"], secret["key"]] if secret else each["value"]
    return values


def tool(name):
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    path = home / "ponte" / "manifest-tools-1" / name
    need(path.exists(), "custom resources need the schemas from .ci/install-cluster-tools")
    return path


def write_rules(directory):
    """The alerts as a plain rules file, cut as compose.yaml cuts it."""
    path = directory / "rules.yaml"
    path.write_bytes(subprocess.check_output(["sed", "1,/^spec:/d", MONITORING / "alerts.yaml"]))
    return path
