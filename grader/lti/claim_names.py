"""The names that the LTI specifications give to claims, scopes and media types."""

_SPEC = "https://purl.imsglobal.org/spec"

CLAIM = f"{_SPEC}/lti/claim/"
DEEP_LINKING_CLAIM = f"{_SPEC}/lti-dl/claim/"
GRADES_CLAIM = f"{_SPEC}/lti-ags/claim/endpoint"
ROSTER_CLAIM = f"{_SPEC}/lti-nrps/claim/namesroleservice"
TOOL_CONFIGURATION = f"{_SPEC}/lti-tool-configuration"

SCORE_SCOPE = f"{_SPEC}/lti-ags/scope/score"
LINE_ITEM_SCOPE = f"{_SPEC}/lti-ags/scope/lineitem"
READ_LINE_ITEM_SCOPE = f"{_SPEC}/lti-ags/scope/lineitem.readonly"
RESULT_SCOPE = f"{_SPEC}/lti-ags/scope/result.readonly"
ROSTER_SCOPE = f"{_SPEC}/lti-nrps/scope/contextmembership.readonly"
SCOPES = (SCORE_SCOPE, LINE_ITEM_SCOPE, ROSTER_SCOPE)

SCORE_TYPE = "application/vnd.ims.lis.v1.score+json"
LINE_ITEM_TYPE = "application/vnd.ims.lis.v2.lineitem+json"
LINE_ITEMS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
RESULTS_TYPE = "application/vnd.ims.lis.v2.resultcontainer+json"
ROSTER_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"

VERSION = "1.3.0"
ALGORITHM = "RS256"
