"""A broker that takes clients only over TLS, with a password or a certificate."""

import trustme
from cryptography.hazmat.primitives import serialization as keys

from ponte.kafka.broker import free_port, prepare_broker
from tests.harness.processes import Broker

PASSWORD = "uma-senha"
LOGIN = "org.apache.kafka.common.security"


def secured_broker(directory):
    """Its `bootstrap` asks for SASL and its `mutual` for the certificate in `directory`."""
    authority = trustme.CA()
    authority.cert_pem.write_to_path(directory / "ca.pem")
    server = authority.issue_cert("127.0.0.1")
    client = authority.issue_cert("ponte.test")
    client.cert_chain_pems[0].write_to_path(directory / "client.pem")
    client.private_key_pem.write_to_path(directory / "client.key")
    sasl, mutual, inner, controller = (f"127.0.0.1:{free_port()}" for _ in range(4))
    scram = f"{LOGIN}.scram.ScramLoginModule required;"
    properties = {
        "listeners": f"SASL_SSL://{sasl},SSL://{mutual},PLAINTEXT://{inner},CONTROLLER://{controller}",
        "listener.security.protocol.map": "SASL_SSL:SASL_SSL,SSL:SSL,PLAINTEXT:PLAINTEXT,"
        "CONTROLLER:PLAINTEXT",
        "controller.quorum.voters": f"1@{controller}",
        "ssl.keystore.type": "PEM",
        "ssl.keystore.key": pkcs8(server.private_key_pem.bytes()),
        "ssl.keystore.certificate.chain": server.cert_chain_pems[0].bytes().decode(),
        "ssl.truststore.type": "PEM",
        "ssl.truststore.location": str(directory / "ca.pem"),
        "listener.name.ssl.ssl.client.auth": "required",
        "sasl.enabled.mechanisms": "PLAIN,SCRAM-SHA-256,SCRAM-SHA-512",
        "listener.name.sasl_ssl.plain.sasl.jaas.config": f"{LOGIN}.plain.PlainLoginModule "
        f'required user_ponte-user="{PASSWORD}";',
        "listener.name.sasl_ssl.scram-sha-256.sasl.jaas.config": scram,
        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config": scram,
    }
    users = [f"--add-scram=SCRAM-SHA-{n}=[name=ponte-user,password={PASSWORD}]" for n in (256, 512)]
    command = prepare_broker(directory / "kafka", free_port(), properties, users)
    broker = Broker(directory, command=command)
    broker.bootstrap, broker.mutual = sasl, mutual
    return broker


def pkcs8(pem):
    key = keys.load_pem_private_key(pem, None)
    return key.private_bytes(
        keys.Encoding.PEM, keys.PrivateFormat.PKCS8, keys.NoEncryption()
    ).decode()
