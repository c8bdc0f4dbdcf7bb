"""The HTTP server. No thread ever waits for a client.

waitress speaks HTTP, and holds each request and each response whole. `connections` adapts its
classes, `loop` waits for all clients at once, and `processes` has gunicorn run a loop in each
process. gunicorn's own threaded worker reads and writes on the request's thread.
"""
