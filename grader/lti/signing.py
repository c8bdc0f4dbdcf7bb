"""The tool's own keys, and the messages that it signs."""

import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, cast

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from grader.lti.claim_names import ALGORITHM

#: Moodle allows no clock error at all, so messages are dated this much earlier.
BACKDATING_SECONDS = 60
_LIFE_SECONDS = 240


@dataclass(frozen=True, repr=False)
class ToolKey:
    kid: str
    pem: str

    @classmethod
    def generate(cls) -> "ToolKey":
        key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
        pem = key.private_bytes(
            serialization.Encoding.PEM,
            serialization.PrivateFormat.PKCS8,
            serialization.NoEncryption(),
        )
        return cls(secrets.token_hex(8), pem.decode())

    def public_jwk(self) -> dict[str, Any]:
        jwk = RSAAlgorithm.to_jwk(_loaded(self.pem).public_key(), as_dict=True)
        return {name: jwk[name] for name in ("kty", "n", "e")} | {
            "kid": self.kid,
            "alg": ALGORITHM,
            "use": "sig",
        }

    def public_pem(self) -> str:
        form = serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        return _loaded(self.pem).public_key().public_bytes(*form).decode()

    def sign(self, claims: Mapping[str, Any]) -> str:
        now = int(time.time())
        times = {"iat": now - BACKDATING_SECONDS, "exp": now + _LIFE_SECONDS}
        return jwt.encode({**times, **claims}, _loaded(self.pem), ALGORITHM, {"kid": self.kid})


@lru_cache(maxsize=8)
def _loaded(pem: str) -> rsa.RSAPrivateKey:
    return cast(rsa.RSAPrivateKey, serialization.load_pem_private_key(pem.encode(), None))
