"""What a node needs in order to speak TLS and ask for a password."""

import hashlib
import json
import secrets
import ssl
import subprocess
import urllib.request
from base64 import b64encode

_ROUNDS = 10_000
_ROLES = {
    # No more than the manual asks for.
    "portal": {"indices": [{"names": ["bowu-*"], "privileges": ["read", "write", "manage"]}]},
    "watcher": {"cluster": ["monitor"]},
}


class Security:
    """A certificate for 127.0.0.1 that signs itself, and a user for each role, of its name."""

    def __init__(self, folder, keytool):
        self.password = f"密碼:{secrets.token_hex(8)}"
        self.ca_file, self._keystore = folder / "ca.pem", folder / "node.p12"
        phrase = secrets.token_hex(8)
        store = ["-keystore", self._keystore, "-storepass", phrase, "-alias", "node"]
        for command in (
            ["-genkeypair", "-keyalg", "RSA", "-dname", "CN=node", "-ext", "SAN=ip:127.0.0.1"],
            ["-exportcert", "-rfc", "-file", self.ca_file],
        ):
            subprocess.run([keytool, *command, *store], check=True, capture_output=True)
        self.settings = {
            "xpack.security.enabled": True,
            "xpack.security.http.ssl.enabled": True,
            "xpack.security.http.ssl.keystore.path": self._keystore.name,
            "xpack.security.http.ssl.keystore.password": phrase,
        }

    def furnish(self, config):
        salt = secrets.token_bytes(32)
        key = hashlib.pbkdf2_hmac("sha512", self.password.encode(), salt, _ROUNDS, 32)
        hashed = f"{{PBKDF2}}{_ROUNDS}${b64encode(salt).decode()}${b64encode(key).decode()}"
        (config / self._keystore.name).write_bytes(self._keystore.read_bytes())
        (config / "users").write_text("".join(f"{name}:{hashed}\n" for name in _ROLES))
        (config / "users_roles").write_text("".join(f"{name}:{name}\n" for name in _ROLES))
        roles = (f"{name}:\n  {json.dumps(role)}\n" for name, role in _ROLES.items())
        (config / "roles.yml").write_text("".join(roles))

    def opener(self):
        """For asking after the node's health."""
        trust = urllib.request.HTTPSHandler(context=ssl.create_default_context(cafile=self.ca_file))
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), trust)
        login = b64encode(f"watcher:{self.password}".encode()).decode()
        opener.addheaders = [("Authorization", f"Basic {login}")]
        return opener
