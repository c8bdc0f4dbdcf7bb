"""A stand-in for what Blackboard documents. Nothing here was recorded from a real site."""

from flask import abort

from tests.lms.plain_services import PlainServices

COURSE = "/learn/api/v1/lti/courses/<course_id>"


class Blackboard(PlainServices):
    """One client serves all schools. The issuer is a name that hosts none of the endpoints."""

    FAMILY = "BlackboardLearn"
    storage_frame, names_storage_frame = "lti_storage_frame", False
    PATHS = {  # noqa: RUF012
        "authorize": "/api/v1/gateway/oidcauth",
        "key_set": "/.well-known/jwks.json",
        "token": "/api/v1/gateway/oauth2/jwttoken",
        "picked": "/webapps/blackboard/controller/lti/contentitem",
        "configuration": "/openid-configuration",
        "register": "/registration",
        "line_items": COURSE + "/lineItems",
        "scores": COURSE + "/lineItems/<item>/scores",
        "members": "/learn/api/v1/lti/external/namesandroles/<course_id>",
    }

    def __init__(self, host="127.0.0.1"):
        super().__init__(host)
        self.issuer = self.url.replace(host, "localhost")

    def verified(self, token, tool, audience):
        claims = super().verified(token, tool, audience)
        if claims.get("sub") != tool.client_id:
            abort(400, "The sub claim must be the application ID")
        return claims

    def registered(self, tool, settings):
        """Each school deploys the client later."""
        return settings

    def refuse_student(self):
        self.refuse(400, {"status": 400, "message": "User could not be found: 2"})
