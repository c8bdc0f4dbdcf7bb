"""A step's fields as one text, and back."""

import pytest

from grader.questions.kinds.form_values import FormValues


def test_the_values_of_one_name_are_stored_as_the_release_stored_them():
    assert FormValues({"": ["", "a:1", "", "b:2"]}).to_text() == "a:1,b:2"
    assert FormValues({"": ["1,5 mm"]}).to_text() == "1,5 mm"


def test_parts_keep_their_commas_and_their_places():
    text = FormValues({"z": ["2"], "y": [""], "x": ["1,5 µm"]}).to_text()
    assert text == '{"x":"1,5 µm","z":"2"}'
    assert [FormValues.from_text(text).text(part) for part in "xyz"] == ["1,5 µm", "", "2"]


def test_empty_parts_are_no_answer():
    assert FormValues({"x": [""], "y": [""]}).to_text() == ""


@pytest.mark.parametrize("text", ['{"x":"1"}', "{", '{"x":1}', '{"x":"\\ud800"}', '{"":"other"}'])
def test_a_single_field_shows_any_text_as_it_was_typed(text):
    assert FormValues.from_text(text).text() == text
