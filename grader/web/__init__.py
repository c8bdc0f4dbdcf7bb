"""The pages. Views are thin: they take a request apart, call a service, and fill a template."""
