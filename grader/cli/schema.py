"""`grader schema`."""

import click

from grader.questions.loading.json_schema import json_schema_text


@click.command()
def schema() -> None:
    """Print the JSON Schema of question files, for a text editor."""
    click.echo(json_schema_text().encode(), nl=False)
