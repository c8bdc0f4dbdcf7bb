"""The JSON Schema of question files, for the editors that complete and check YAML."""

import json
from functools import cache
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from grader.questions.loading.validation import FileSpec

_DESCRIPTIONS = {
    "format": "The version of this format: 1.",
    "id": "The name of the question, or the name by which formulas use a step.",
    "title": "A text, or one for each language: {en: …, fr: …}.",
    "text": "Markdown with $LaTeX$. {{ name }} shows a given with its unit.",
    "given": "The values, by name: constant, random or derived.",
    "from": "The minimum of a range.",
    "to": "The maximum of a range.",
    "by": "The increment of a range.",
    "choose": "A list of values. One is picked at random.",
    "require": "Conditions that every variant meets.",
    "steps": "What the student answers, in order.",
    "ask": "What the step asks.",
    "formula": "An expression in givens and earlier steps, such as pi * d^2 / 4.",
    "let": "Among the steps: the formula of a value that is not asked.",
    "section": "Among the steps: the title of a part of the problem.",
    "unit": "Such as mm, N*m or m/s^2. A pure number has none.",
    "units": "Whether the student types any unit, exactly this one, or none.",
    "tolerance": "A percentage, such as 2 %, or an amount, such as 0.5 mm.",
    "accept": "A condition that makes the step a free design choice.",
    "balance": "Makes each option the right one equally often.",
    "mistakes": "Wrong formulas to recognise, each with its credit and feedback.",
    "examples": "Examples calculated by hand, which the check marks.",
    "intended": "The codes of the warnings to ignore.",
}


class _AsAuthorsWrite(GenerateJsonSchema):
    """Files are read with every scalar as a text, but an editor sees numbers and booleans."""

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        return super().str_schema(schema) | {"type": ["string", "number", "boolean"]}

    def bool_schema(self, schema: Any) -> JsonSchemaValue:
        return {"enum": [True, False, "true", "false", "yes", "no", "on", "off"]}

    def literal_schema(self, schema: Any) -> JsonSchemaValue:
        words = schema["expected"]
        return {"enum": [*(int(word) for word in words if word.isdigit()), *words]}

    def dict_schema(self, schema: Any) -> JsonSchemaValue:
        described = super().dict_schema(schema)
        if "patternProperties" in described:
            described["additionalProperties"] = False
        return described

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        """A key that is left empty counts as absent."""
        return self.get_union_of_schemas([self.generate_inner(schema["schema"]), {"type": "null"}])

    def model_fields_schema(self, schema: Any) -> JsonSchemaValue:
        described = super().model_fields_schema(schema)
        for key in described["properties"].keys() & _DESCRIPTIONS.keys():
            described["properties"][key]["description"] = _DESCRIPTIONS[key]
        return described

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


@cache
def json_schema_text() -> str:
    schema = FileSpec.model_json_schema(schema_generator=_AsAuthorsWrite)
    del schema["description"]  # the docstring is for programmers
    head = {"$schema": _AsAuthorsWrite.schema_dialect, "title": "A stepgrader question, format 1"}
    return json.dumps(head | schema | head, indent=2, ensure_ascii=False) + "\n"
