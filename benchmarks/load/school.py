"""The product, with an LTI 1.3 platform that signs launches and takes grades."""

import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import jwt
from flask import Flask, request

from benchmarks.load.servers import GRADER, THIS_CHECKOUT, Server, environment, new_store, serving
from grader.lti import claim_names
from grader.store.database import Database
from tests.lms import keys
from tests.lms.serving import Server as Site

CLIENT, DEPLOYMENT, KEY = "load", "1", "load"


class Activity(NamedTuple):
    #: Their ids, with commas between.
    questions: str
    mode: str = "practice"


class Lms:
    def __init__(self) -> None:
        #: The last grade that has arrived for each student, from 0 to 1.
        self.graded: dict[str, float] = {}
        app, key_set = Flask(__name__), {"keys": [keys.public_jwk(KEY)]}
        token = {"access_token": "load", "token_type": "Bearer", "expires_in": 3600}
        app.add_url_rule("/jwks", "jwks", lambda: key_set)
        app.add_url_rule("/token", "token", lambda: token, methods=["POST"])
        app.add_url_rule("/column/scores", "scores", self._take_grade, methods=["POST"])
        self._site = Site(app)
        self.url: str = self._site.url

    def close(self) -> None:
        self._site.close()

    def options(self) -> list[str]:
        return [
            *("--issuer", self.url, "--client-id", CLIENT, "--deployment", DEPLOYMENT),
            *("--auth-url", f"{self.url}/auth", "--token-url", f"{self.url}/token"),
            *("--jwks-url", f"{self.url}/jwks"),
        ]

    def id_token(self, user: str, role: str, activity: Activity, nonce: str) -> str:
        at = int(time.time())
        of_lti = {
            "version": claim_names.VERSION,
            "message_type": "LtiResourceLinkRequest",
            "deployment_id": DEPLOYMENT,
            "roles": [f"http://purl.imsglobal.org/vocab/lis/v2/membership#{role}"],
            "context": {"id": "1", "title": "Machine design"},
            "resource_link": {"id": activity.questions, "title": "Week 1"},
            "custom": activity._asdict(),
        }
        claims: dict[str, Any] = {claim_names.CLAIM + name: value for name, value in of_lti.items()}
        claims[claim_names.GRADES_CLAIM] = {
            "lineitem": f"{self.url}/column",
            "scope": claim_names.SCOPES,
        }
        claims |= {"iss": self.url, "aud": CLIENT, "sub": user, "name": f"Simulated {user}"}
        claims |= {"iat": at, "exp": at + 60, "nonce": nonce}
        return jwt.encode(claims, keys.private_key(KEY), claim_names.ALGORITHM, {"kid": KEY})

    def _take_grade(self) -> dict[str, str]:
        sent = request.get_json(force=True)
        self.graded[sent["userId"]] = sent["scoreGiven"] / sent["scoreMaximum"]
        return {}


@dataclass(frozen=True)
class School:
    server: Server
    lms: Lms
    database: Database

    def await_grades(self, count: int) -> None:
        deadline = time.monotonic() + 120
        while len(self.lms.graded) < count:
            if time.monotonic() > deadline:
                raise SystemExit(f"Only {len(self.lms.graded)} of {count} grades have arrived.")
            time.sleep(0.05)


@contextmanager
def new_school(kind: str, checkout: Path = THIS_CHECKOUT) -> Iterator[School]:
    """Run `grader serve` as it comes, but for the rate limit."""
    with new_store(kind) as store, closing(Lms()) as lms, closing(Database(store.url)) as database:
        adding = [*GRADER, "platform", "add", *lms.options()]
        env = environment(store, checkout)
        subprocess.run(adding, env=env, check=True, stdout=subprocess.DEVNULL)
        with serving(store, *GRADER, "serve", "--port", "0", checkout=checkout) as server:
            yield School(server, lms, database)


@contextmanager
def new_floor(kind: str) -> Iterator[Server]:
    with (
        new_store(kind) as store,
        serving(store, sys.executable, "-m", "benchmarks.floor", store.url) as server,
    ):
        yield server
